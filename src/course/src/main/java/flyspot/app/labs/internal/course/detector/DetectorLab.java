package flyspot.app.labs.internal.course.detector;

import flyspot.app.labs.Lab;
import flyspot.app.labs.LabRules;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.drawings.HandedInDrawing;
import flyspot.app.labs.internal.drawings.StarterDrawing;
import flyspot.app.labs.internal.drawings.StateMachineCheck;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.LabCheck;
import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Marks lab 2: a drawing of the detector, or of a student's own variant of it. */
public final class DetectorLab extends KeyedCheck {
  private static final CourseFiles FILES = new CourseFiles("2-detector");
  private static final String DRAWING = "detector.circ";

  private final LabRules rules;
  private final boolean takesVerilog;
  private final StateMachineCheck machine;

  private DetectorLab(LabRules rules, boolean takesVerilog, Optional<Task> task) {
    super(task);
    if (takesVerilog && !rules.parts().isEmpty()) {
      throw new BadInputException(
          "Verilog has no parts; give --parts or --allow-verilog, not both");
    }
    this.rules = rules;
    this.takesVerilog = takesVerilog;
    Optional<DetectorTask> own = task.map(DetectorTask::new);
    StateTable table = own.map(DetectorTask::table).orElseGet(StateTable::extremalDetector);
    machine =
        new StateMachineCheck(DRAWING, table, false, rules)
            .with(new StateMachineCheck.Terms(takesVerilog, own.map(EventMarks::new)));
  }

  public static Lab lab() {
    return FILES.lab(
        "Design the extremal-point detector, and prove it",
        new DetectorLab(LabRules.DEFAULT, false, Optional.empty()));
  }

  @Override
  public List<String> fileNames() {
    return machine.fileNames();
  }

  @Override
  public Assessment examine(Submission submission) {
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
    return new DetectorLab(changed, takesVerilog, task);
  }

  @Override
  public LabCheck allowingVerilog() {
    return new DetectorLab(rules, true, task);
  }

  @Override
  public boolean hasLeaveForVerilog() {
    return takesVerilog;
  }

  @Override
  protected KeyedCheck forTask(Task own) {
    return new DetectorLab(rules, takesVerilog, Optional.of(own));
  }

  @Override
  protected void personalize(Map<String, byte[]> starter) {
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
    FILES.rewriteHandout(starter, variant.blanks());
  }
}
