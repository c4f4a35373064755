package flyspot.app.labs.internal.checks;

import flyspot.app.labs.LabRules;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.marking.Finding;
import flyspot.app.labs.internal.marking.LabCheck;
import flyspot.app.labs.internal.tasks.DetectorTask;
import flyspot.app.labs.internal.tasks.Handout;
import flyspot.app.labs.internal.tasks.Task;
import flyspot.kernel.table.StateTable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Marks lab 2: a drawing of the detector, or of a student's own variant of it. */
public final class DetectorCheck implements LabCheck {
  private static final String DRAWING = "detector.circ";

  private final String folder;
  private final LabRules rules;
  private final Optional<Task> task;
  private final StateMachineCheck machine;

  public DetectorCheck(String folder) {
    this(folder, LabRules.DEFAULT, Optional.empty());
  }

  private DetectorCheck(String folder, LabRules rules, Optional<Task> task) {
    this.folder = folder;
    this.rules = rules;
    this.task = task;
    StateTable table =
        task.map(own -> new DetectorTask(own).table()).orElseGet(StateTable::extremalDetector);
    machine = new StateMachineCheck(DRAWING, table, false, rules);
  }

  @Override
  public List<String> fileNames() {
    return machine.fileNames();
  }

  @Override
  public Finding examine(Submission submission) {
    return machine.examine(submission);
  }

  @Override
  public Map<String, String> flyspotsOwn() {
    return machine.flyspotsOwn();
  }

  @Override
  public LabCheck under(LabRules changed) {
    List<String> signals =
        new ArrayList<>(StateMachineCheck.signalsOf(StateTable.extremalDetector()));
    signals.addAll(DetectorTask.OUTPUTS);
    HandedInDrawing.requireKnown(changed.pins(), signals);
    return new DetectorCheck(folder, changed, task);
  }

  @Override
  public boolean offersOwnTasks() {
    return true;
  }

  @Override
  public LabCheck forTask(Task own) {
    return new DetectorCheck(folder, rules, Optional.of(own));
  }

  @Override
  public Optional<Task> task() {
    return task;
  }

  @Override
  public void personalize(Map<String, byte[]> starter) {
    Task own = task.orElseThrow();
    DetectorTask variant = new DetectorTask(own);
    String stamp =
        "    <comp lib=\"6\" loc=\"(40,40)\" name=\"Text\"><a name=\"halign\" val=\"left\"/>"
            + "<a name=\"text\" val=\""
            + own.stamp()
            + "\"/></comp>\n";
    String drawing =
        StarterDrawing.of(variant.table()).replace("  </circuit>", stamp + "  </circuit>");
    starter.put(DRAWING, drawing.getBytes(StandardCharsets.UTF_8));
    starter.put("task.kiss2", variant.table().toKiss2().getBytes(StandardCharsets.UTF_8));
    starter.remove("digit.png");
    Handout.rewrite(starter, CourseFiles.ownSections(folder), variant.blanks());
  }
}
