package flyspot.app.labs.internal.course.scanner;

import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.Answers;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.Task;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.scanner.ScannerSettings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Marks lab 1 by running the scanner with the student's settings. */
public final class ScannerLab extends KeyedCheck {
  private static final CourseFiles FILES = new CourseFiles("1-scanner");
  private static final String RAGGED_POINTS = "ragged-points";
  private static final String NOISY_POINTS = "noisy-points";
  private static final double FINE_MS = 0.01;
  private static final double COARSE_MS = 0.1;

  private final ScannerTask scans;

  private ScannerLab(Optional<Task> task, ScannerTask scans) {
    super(task);
    this.scans = scans;
  }

  public static Lab lab() {
    return FILES.lab(
        "The scanner: resolution, spot, noise and waveforms",
        new ScannerLab(Optional.empty(), ScannerTask.plain(FILES::starterFile)));
  }

  @Override
  public List<String> fileNames() {
    return List.of(Answers.FILE);
  }

  // Right answers are a few numbers that all share, so they have no fingerprint.
  @Override
  public Assessment examine(Submission submission) {
    Answers answers = new Answers(submission);
    ScannerSettings timed = scans.timedFrame();
    List<Mark.Item> items =
        List.of(
            answers.near(
                "frame-clocks", 15, timed::clocksPerFrame, 0, "count the blanked column too"),
            frameTime(answers, timed),
            answers.near(
                "first-q-us",
                20,
                scans::firstLeftEndMicros,
                0,
                "find the first rise of Q after the second frame pulse"),
            Answers.item("smallest-size", 15, () -> smallestSize(answers.number("smallest-size"))),
            Answers.item(
                "spot",
                15,
                () ->
                    setting(
                        answers,
                        RAGGED_POINTS,
                        scans::raggedPoints,
                        () -> scans.faultOfSpot(answers.number("spot")))),
            Answers.item(
                "threshold",
                20,
                () ->
                    setting(
                        answers,
                        NOISY_POINTS,
                        scans::noisyPoints,
                        () -> scans.faultOfThreshold(answers.number("threshold")))));
    return new Assessment(Mark.of(items).doubting(answers.doubts()), Set.of());
  }

  @Override
  protected KeyedCheck forTask(Task own) {
    return new ScannerLab(Optional.of(own), ScannerTask.of(own));
  }

  @Override
  protected void personalize(Map<String, byte[]> starter) {
    ScannerTask.PICTURES.forEach(name -> starter.put(name, scans.picture(name)));
    starter.remove("img/ragged.svg");
    String answers =
        ("# "
                + task.orElseThrow().stamp()
                + "\n"
                + new String(FILES.starterFile(Answers.FILE), StandardCharsets.UTF_8))
            .replace("spot:", RAGGED_POINTS + ": ?\nspot:")
            .replace("threshold:", NOISY_POINTS + ": ?\nthreshold:");
    starter.put(Answers.FILE, answers.getBytes(StandardCharsets.UTF_8));
    FILES.rewriteHandout(starter, scans.blanks());
  }

  /**
   * In an own task, the key would decide whether a small slip stays within the tolerance. So a time
   * may have one decimal there, and may follow from a wrong count of clocks, which is paid for
   * once.
   */
  private Mark.Item frameTime(Answers answers, ScannerSettings timed) {
    Mark.Item exact = frameTime(answers, timed, timed.clocksPerFrame(), FINE_MS);
    if (exact.passed() || task.isEmpty()) {
      return exact;
    }
    try {
      double tolerance = answers.text("frame-ms").matches("\\d+[.,]\\d\\D*") ? COARSE_MS : FINE_MS;
      if (frameTime(answers, timed, timed.clocksPerFrame(), tolerance).passed()) {
        return Mark.Item.of(exact.name(), true, exact.points(), "right, to one decimal");
      }
      long own = Math.round(answers.number("frame-clocks"));
      boolean isPlausible = Math.abs(own - timed.clocksPerFrame()) < timed.clocksPerFrame() / 2;
      return isPlausible && frameTime(answers, timed, own, tolerance).passed()
          ? Mark.Item.of(exact.name(), true, exact.points(), "follows from your frame-clocks")
          : exact;
    } catch (BadInputException unanswered) {
      return exact;
    }
  }

  private static Mark.Item frameTime(
      Answers answers, ScannerSettings timed, long clocks, double tolerance) {
    return answers.near(
        "frame-ms",
        15,
        () -> timed.clock().nanosAt(clocks) / 1e6,
        tolerance,
        "measure from one frame pulse to the next");
  }

  private Answers.Outcome smallestSize(double size) {
    boolean passed = size == scans.smallestSize();
    return new Answers.Outcome(
        passed,
        passed
            ? "right"
            : "a size of "
                + Text.decimal(size)
                + " is not the first from 8 up that shows both holes");
  }

  /** A good setting suits many pictures, so an own task also asks for the points without it. */
  private Answers.Outcome setting(
      Answers answers, String count, IntSupplier right, Supplier<Optional<String>> fault) {
    Optional<String> found = fault.get();
    if (found.isEmpty() && task.isPresent() && answers.number(count) != right.getAsInt()) {
      return new Answers.Outcome(
          false, "gives Q W U R, but " + count + " is not " + answers.text(count));
    }
    return new Answers.Outcome(found.isEmpty(), found.orElse("gives Q W U R"));
  }
}
