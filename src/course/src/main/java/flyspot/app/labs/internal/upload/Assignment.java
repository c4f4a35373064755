package flyspot.app.labs.internal.upload;

import flyspot.app.labs.Lab;
import flyspot.app.labs.internal.marking.LabCheck;
import flyspot.app.labs.internal.submissions.Marker;
import flyspot.app.labs.internal.tasks.Handout;
import flyspot.app.labs.internal.tasks.StarterFiles;
import flyspot.app.labs.internal.tasks.Task;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A lab as one student gets it.
 *
 * @param files what {@code lab start} would write
 */
public record Assignment(Lab lab, Map<String, byte[]> files) {
  public static final String HANDOUT = Handout.FILE;

  public static Assignment of(Lab lab) {
    return new Assignment(lab, StarterFiles.of(lab));
  }

  /** The few files from which it can be made again: the marker, and a teacher's table or model. */
  public Map<String, byte[]> definition() {
    Map<String, byte[]> definition = new TreeMap<>(files);
    definition.keySet().removeIf(path -> !path.equals(Marker.FILE) && !path.equals(lab.name()));
    return definition;
  }

  public boolean offersOwnTasks() {
    return LabCheck.of(lab.check()).offersOwnTasks();
  }

  /** Such as "the task of 'ann'", if it is a student's own. */
  public Optional<String> ownTask() {
    return LabCheck.of(lab.check()).task().map(Task::whose);
  }

  /** Whether the teacher has limited the parts, or kept points for the report. */
  public boolean hasRules() {
    return !lab.rules().parts().isEmpty() || lab.rules().reportPoints() > 0;
  }
}
