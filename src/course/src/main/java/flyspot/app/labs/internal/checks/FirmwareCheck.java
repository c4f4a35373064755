package flyspot.app.labs.internal.checks;

import flyspot.app.eval.Progress;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Crash;
import flyspot.board.Firmware;
import flyspot.board.Profile;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Marks lab 5 by timing the student's figure firmware on a flowchart and on sketches. */
public final class FirmwareCheck implements Check {
  private static final String IMAGE = "figures.elf";
  private static final String SOURCES = "flyspot/app/labs/firmware/";
  private static final long SKETCH_SEED = 5;
  private static final long MOST_CYCLES_A_DRAWING = 250_000_000;
  private static final double NO_CREDIT_MEAN_MS = 500;
  private static final double WANTED_MEAN_MS = 150;
  private static final int FUNCTIONS_SHOWN = 8;

  /** The project's own figure firmware, with the lab's slow routines laid over it. */
  public static Map<String, byte[]> starter(String labFolder) {
    Map<String, byte[]> files = CourseFiles.all(SOURCES);
    files.put("chart.inkml", InkWriter.inkml(chart()).getBytes(StandardCharsets.UTF_8));
    files.putAll(CourseFiles.starter(labFolder));
    return files;
  }

  @Override
  public List<String> fileNames() {
    return List.of(IMAGE);
  }

  @Override
  public Mark mark(Submission submission) {
    if (submission.like(IMAGE).isEmpty()) {
      throw new BadInputException(IMAGE, "not built or not handed in; make writes images/" + IMAGE);
    }
    Submission.Entry image = submission.required(IMAGE);
    TimingReport report =
        new FigureTimer(
                Firmware.of(image.path(), image.bytes()),
                new FigureProtocol(FigureRecognizer.of(Method.TUNED)),
                TimingSettings.DEFAULT.withCycleLimit(MOST_CYCLES_A_DRAWING))
            .time(drawings(), Progress.NONE);
    return new Mark(
        items(report),
        feedback(report),
        Map.of("flame.svg", report.profile().flameGraph(), "timing.html", report.html()));
  }

  private static List<Mark.Item> items(TimingReport report) {
    if (!report.drawings().stream().allMatch(DrawingTiming::isRight)) {
      String unearned = "counts only with unchanged results";
      return List.of(
          Mark.Item.of("results", false, 10, report.failures().get(0)),
          Mark.Item.of("budget", false, 45, unearned),
          Mark.Item.of("mean", false, 45, unearned));
    }
    int figures = report.figures().size();
    long inTime = figures - report.overBudget();
    double meanShare = (NO_CREDIT_MEAN_MS - report.meanMs()) / (NO_CREDIT_MEAN_MS - WANTED_MEAN_MS);
    return List.of(
        Mark.Item.of("results", true, 10, "equal to the Java recognizer's, and no byte lost"),
        new Mark.Item(
            "budget",
            45 * Math.max(0, 2.0 * inTime / figures - 1),
            45,
            Text.format(
                "%d of %d figures within 0.5 s; the slowest takes %.0f ms",
                inTime, figures, report.maxMs())),
        new Mark.Item(
            "mean",
            45 * Math.max(0, Math.min(1, meanShare)),
            45,
            Text.format("%.0f ms; at most %.0f ms are wanted", report.meanMs(), WANTED_MEAN_MS)));
  }

  private static String feedback(TimingReport report) {
    StringBuilder text = new StringBuilder();
    report.failures().stream()
        .skip(1)
        .forEach(line -> text.append(Text.printable(line)).append('\n'));
    text.append(report.firstCrash().map(Crash::report).orElse(""));
    if (!report.figures().isEmpty()) {
      text.append(
          Text.format(
              "Of a figure's %.0f ms, the processor is busy for %.0f ms.\n",
              report.meanMs(), report.meanProcessorMs()));
    }
    Profile profile = report.profile();
    text.append("The functions with the most cycles of their own:\n");
    for (Profile.Function function : profile.functions().stream().limit(FUNCTIONS_SHOWN).toList()) {
      double percent = 100.0 * function.ownCycles() / Math.max(1, profile.totalCycles());
      text.append(
          Text.format("  %5.1f%%  %s, %,d calls\n", percent, function.name(), function.calls()));
    }
    return text.toString();
  }

  private static InkSample chart() {
    return InkSample.of("chart.inkml", DemoFlowchart.ink(), "");
  }

  private static List<InkSample> drawings() {
    List<InkSample> drawings = new ArrayList<>(List.of(chart()));
    Sketcher sketcher = new Sketcher(SKETCH_SEED);
    for (FigureDictionary.Entry entry : FigureDictionary.bundled().entries()) {
      drawings.add(
          InkSample.of("a sketch of " + entry.label(), sketcher.byHand(entry.shapes().get(0)), ""));
    }
    return drawings;
  }
}
