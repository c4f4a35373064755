package flyspot.app.labs.internal.lab;

import flyspot.app.labs.Lab;
import flyspot.kernel.BadInputException;
import java.util.Map;
import java.util.Optional;

/** The check of a lab in which a teacher's key gives each student a task of their own. */
public abstract class KeyedCheck implements LabCheck {
  /** Empty for the lab as it is without a key. */
  protected final Optional<Task> task;

  protected KeyedCheck(Optional<Task> task) {
    this.task = task;
  }

  /** The student's own task that a lab is, if it is one. */
  public static Optional<Task> taskOf(Lab lab) {
    return lab.check() instanceof KeyedCheck keyed ? keyed.task : Optional.empty();
  }

  static KeyedCheck of(Lab lab) {
    if (lab.check() instanceof KeyedCheck keyed) {
      return keyed;
    }
    throw new BadInputException("a key is for labs 1, 2, 3 and 5; this lab is the same for all");
  }

  /** The check of one student's task, under the same rules. */
  protected abstract KeyedCheck forTask(Task own);

  /** Turns the lab's starter files into those of this check's own task. */
  protected abstract void personalize(Map<String, byte[]> starter);
}
