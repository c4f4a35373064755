package flyspot.app.labs.internal.checks;

import flyspot.app.labs.Check;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.Frequency;
import flyspot.recognizers.numerals.internal.pictures.PointsView;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.picture.PictureFiles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Marks lab 1 by running the scanner with the student's settings. */
public final class ScannerCheck implements Check {
  private static final int CELLS = 32;
  private static final int SEEDS = 5;

  private final Map<String, Paper> papers = new ConcurrentHashMap<>();
  private final String folder;

  public ScannerCheck(String folder) {
    this.folder = folder;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Answers.FILE);
  }

  @Override
  public Mark mark(Submission submission) {
    Answers answers = new Answers(submission);
    ScannerSettings timed = new ScannerSettings(40, 1, 0, 0.5, 0, 6, new Frequency(500_000), 1);
    return Mark.of(
        List.of(
            answers.near(
                "frame-clocks", 15, timed::clocksPerFrame, 0, "count the blanked column too"),
            answers.near(
                "frame-ms",
                15,
                () -> timed.clock().nanosAt(timed.clocksPerFrame()) / 1e6,
                0.01,
                "measure from one frame pulse to the next"),
            answers.near(
                "first-q-us",
                20,
                this::firstLeftEndMicros,
                0,
                "find the first rise of Q after the second frame pulse"),
            Answers.item("smallest-size", 15, () -> smallestSize(answers.number("smallest-size"))),
            Answers.item(
                "spot",
                15,
                () ->
                    cleanRing("ragged.png", sized(CELLS).withSpotCells(answers.number("spot")), 1)),
            Answers.item(
                "threshold",
                20,
                () ->
                    cleanRing(
                        "ring.png",
                        sized(CELLS).withNoise(0.08).withThreshold(answers.number("threshold")),
                        SEEDS))));
  }

  private double firstLeftEndMicros() {
    Frame frame = scan("ring.png", sized(CELLS));
    return (double) frame.startClock() + frame.clockOf(frame.points().get(0));
  }

  private Answers.Outcome smallestSize(double size) {
    int smallest =
        IntStream.rangeClosed(8, 64)
            .filter(cells -> hasTwoHoles(scan("eight.png", sized(cells))))
            .findFirst()
            .orElseThrow();
    return new Answers.Outcome(
        size == smallest,
        size == smallest
            ? "right"
            : "a size of "
                + Text.decimal(size)
                + " is not the first from 8 up that shows both holes");
  }

  // One piece with two holes has the Euler number -1.
  private static boolean hasTwoHoles(Frame frame) {
    return count(frame, ExtremalPoint.Kind.Q) - count(frame, ExtremalPoint.Kind.U) == -1;
  }

  private Answers.Outcome cleanRing(String picture, ScannerSettings settings, int seeds) {
    for (int seed = 1; seed <= seeds; seed++) {
      List<ExtremalPoint> events = scan(picture, settings.withSeed(seed)).points();
      String order = PointsView.sequence(events).replaceAll("[^QWRU]", "");
      if (!order.equals("QWUR")) {
        return new Answers.Outcome(
            false,
            "with seed "
                + seed
                + ", "
                + picture
                + " gives "
                + order.length()
                + " points, not Q W U R");
      }
    }
    return new Answers.Outcome(true, picture + " gives Q W U R");
  }

  private static long count(Frame frame, ExtremalPoint.Kind kind) {
    return frame.points().stream().filter(point -> point.kind() == kind).count();
  }

  private static ScannerSettings sized(int cells) {
    return ScannerSettings.DEFAULT.withCells(cells);
  }

  private Frame scan(String picture, ScannerSettings settings) {
    Paper paper =
        papers.computeIfAbsent(
            picture,
            name -> PictureFiles.read(name, CourseFiles.starterFile(folder, name)).get(0).paper());
    return ScannerUnit.of(paper, settings).scanNormalized();
  }
}
