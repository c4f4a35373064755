package flyspot.app.labs.internal.course.firmware;

import flyspot.app.eval.Progress;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.Submission;
import flyspot.app.labs.internal.course.CourseFiles;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.app.labs.internal.lab.KeyedCheck;
import flyspot.app.labs.internal.lab.Task;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.Protocol;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * Marks lab 5 by timing the student's figure firmware on a flowchart and on sketches. Each fault
 * has an item of its own, because the latency alone can be low with a fault left.
 */
public final class FirmwareLab extends KeyedCheck {
  private static final CourseFiles FILES = new CourseFiles("5-firmware");
  private static final String IMAGE = "figures.elf";
  private static final String SOURCES = "flyspot/app/labs/firmware/";
  private static final long SKETCH_SEED = 5;
  private static final long MOST_CYCLES_A_DRAWING = 250_000_000;
  private static final double NO_CREDIT_MEAN_MS = 500;
  private static final double WANTED_MEAN_MS = 150;
  private static final int FUNCTIONS_SHOWN = 8;

  // Each limit lies between the mended starter and the builds that keep one fault, or half of one.
  private static final double MOST_IDLE_MS = 20;
  private static final double MOST_THOUSAND_CALLS = 250;
  private static final double MOST_MILLION_CYCLES = 62;
  private static final double MOST_MILLION_CYCLES_OF_VERSION_1 = 45;

  // The cheapest loop takes over a million cycles, and its short cut a few thousand.
  private static final long MOST_CYCLES_A_SEAL = 200_000;

  private static final double RESULT_POINTS = 10;
  private static final double LATENCY_POINTS = 15;
  private static final double FAULT_POINTS = 20;

  private static final String READING = "stage_decode";
  private static final String SEAL = "say_seal";
  private static final int ID_WORD = 0;
  private static final int COST_WORD = 5;

  private FirmwareLab(Optional<Task> task) {
    super(task);
  }

  public static Lab lab() {
    return new Lab(
        "5",
        "Make slow figure firmware meet 0.5 s",
        new FirmwareLab(Optional.empty()),
        FirmwareLab::starter);
  }

  /** The project's own figure firmware, with the lab's slow routines laid over it. */
  private static Map<String, byte[]> starter() {
    Map<String, byte[]> files = CourseFiles.all(SOURCES);
    files.put("chart.inkml", InkWriter.inkml(chart()).getBytes(StandardCharsets.UTF_8));
    files.putAll(FILES.starter());
    return files;
  }

  @Override
  public List<String> fileNames() {
    return List.of(IMAGE);
  }

  @Override
  public Map<String, String> flyspotsOwn() {
    return Map.of(
        Assessment.fingerprint(Firmware.bundledImage("figures")), "firmware/images/figures.elf");
  }

  @Override
  protected KeyedCheck forTask(Task own) {
    return new FirmwareLab(Optional.of(own));
  }

  @Override
  protected void personalize(Map<String, byte[]> starter) {
    new SealTask(task.orElseThrow()).addTo(starter);
    FILES.rewriteHandout(starter, Map.of());
  }

  @Override
  public Assessment examine(Submission submission) {
    if (submission.like(IMAGE).isEmpty()) {
      throw new BadInputException(IMAGE, "not built or not handed in; make writes images/" + IMAGE);
    }
    Submission.Entry file = submission.required(IMAGE);
    byte[] image = file.bytes();
    Mark mark = time(Firmware.of(file.path(), image));
    // One compiler makes one image of the starter, and of the starter with one obvious change.
    String fingerprint = Assessment.fingerprint(image);
    boolean isTelling = mark.passed() || flyspotsOwn().containsKey(fingerprint);
    return new Assessment(mark, isTelling ? Set.of(fingerprint) : Set.of());
  }

  private Mark time(Firmware firmware) {
    Protocol protocol = new FigureProtocol(FigureRecognizer.of(Method.TUNED));
    FigureTimer timer =
        new FigureTimer(
            firmware, protocol, TimingSettings.DEFAULT.withCycleLimit(MOST_CYCLES_A_DRAWING));
    List<InkSample> drawings = drawings();
    TimingReport report = timer.time(drawings, Progress.NONE);
    Optional<String> wrong =
        report.drawings().stream().allMatch(DrawingTiming::isRight)
            ? task.flatMap(own -> wrongSeal(new SealTask(own), protocol, drawings, report))
            : Optional.of(report.failures().get(0));
    boolean isVersion1 = !timer.referenceName().equals(Protocol.JAVA);
    List<Mark.Item> items = new ArrayList<>();
    String right = "equal to the reference's, and no byte lost";
    items.add(Mark.Item.of("results", wrong.isEmpty(), RESULT_POINTS, wrong.orElse(right)));
    List<Mark.Item> speed = speedItems(report, isVersion1);
    List<Profile> seals = sealsIn(report.profile());
    boolean mayBeSeal = task.isPresent() && !named(speed, "work").passed();
    for (Mark.Item item : mayBeSeal ? withSlowLoops(speed, report.profile(), seals) : speed) {
      items.add(
          wrong.isEmpty()
              ? item
              : Mark.Item.of(
                  item.name(), false, item.points(), "counts only with unchanged results"));
    }
    List<String> doubts = new ArrayList<>();
    if (report.drawings().stream().anyMatch(FirmwareLab::passedTheLimit)) {
      doubts.add(Text.format("a drawing passed the limit of %,d cycles", MOST_CYCLES_A_DRAWING));
    }
    if (wrong.isEmpty()
        && !items.stream().allMatch(Mark.Item::passed)
        && report.profile().functions().stream().noneMatch(f -> f.name().startsWith(READING))) {
      doubts.add("the image has no symbol " + READING + ", so work cannot be told from waiting");
    }
    if (wrong.isEmpty() && mayBeSeal && seals.isEmpty()) {
      doubts.add(
          "the image has no symbol " + SEAL + ", so the seal cannot be told from other work");
    }
    return new Mark(
        items,
        feedback(report),
        Map.of("flame.svg", report.profile().flameGraph(), "timing.html", report.html()),
        doubts);
  }

  private static boolean passedTheLimit(DrawingTiming drawing) {
    return drawing.timeline().busyCycles() > MOST_CYCLES_A_DRAWING;
  }

  private static Optional<String> wrongSeal(
      SealTask seals, Protocol protocol, List<InkSample> drawings, TimingReport report) {
    for (int i = 0; i < drawings.size(); i++) {
      byte[] sent = report.settings().tablet().play(drawings.get(i).ink()).bytes();
      List<String> wanted =
          protocol.reference().accept(sent).stream()
              .filter(record -> protocol.meaning(record) instanceof Protocol.Answer)
              .map(found -> seals.line(found.words().get(ID_WORD), found.words().get(COST_WORD)))
              .toList();
      List<String> printed =
          report.drawings().get(i).console().lines().filter(l -> l.startsWith("seal ")).toList();
      if (!printed.equals(wanted)) {
        return Optional.of(
            Text.format(
                "%s: %s; build from your own task's figures/seal.c, and keep what it prints",
                drawings.get(i).name(),
                printed.size() == wanted.size()
                    ? "a seal is not that of your task"
                    : printed.size() + " seals were printed for " + wanted.size() + " figures"));
      }
    }
    return Optional.empty();
  }

  private static List<Mark.Item> speedItems(TimingReport report, boolean isVersion1) {
    int figures = report.figures().size();
    long inTime = figures - report.overBudget();
    double meanShare = (NO_CREDIT_MEAN_MS - report.meanMs()) / (NO_CREDIT_MEAN_MS - WANTED_MEAN_MS);
    return List.of(
        new Mark.Item(
            "budget",
            LATENCY_POINTS * Math.max(0, 2.0 * inTime / figures - 1),
            LATENCY_POINTS,
            Text.format(
                "%d of %d figures within 0.5 s; the slowest takes %.0f ms",
                inTime, figures, report.maxMs())),
        new Mark.Item(
            "mean",
            LATENCY_POINTS * Math.max(0, Math.min(1, meanShare)),
            LATENCY_POINTS,
            Text.format("%.0f ms; at most %.0f ms are wanted", report.meanMs(), WANTED_MEAN_MS)),
        work(
            cyclesOf(report.profile()),
            isVersion1 ? MOST_MILLION_CYCLES_OF_VERSION_1 : MOST_MILLION_CYCLES),
        limited(
            "calls",
            inRecognizer(report.profile(), Profile::calls) / 1e3,
            MOST_THOUSAND_CALLS,
            "thousand calls in the recognizer"),
        limited(
            "waiting",
            report.meanMs() - report.meanProcessorMs(),
            MOST_IDLE_MS,
            "ms idle between lift and answer"));
  }

  /**
   * A loop of the seal takes up to three times as long under one key as under another. So one that
   * is left slow has a fixed price: the latency's points, and its share of those for work.
   */
  private static List<Mark.Item> withSlowLoops(
      List<Mark.Item> measured, Profile all, List<Profile> seals) {
    Profile seal = seals.stream().reduce(Profile.EMPTY, Profile::plus);
    long most = seals.stream().mapToLong(Profile::calls).sum() * MOST_CYCLES_A_SEAL;
    if (cyclesOf(seal) <= most) {
      return measured;
    }
    long slow =
        Math.max(
            1,
            Math.min(
                SealTask.LOOPS,
                seal.callees().stream().filter(loop -> cyclesOf(loop) > most).count()));
    String cause = slow + " of the seal's " + SealTask.LOOPS + " loops still slow";
    Mark.Item rest = work(cyclesOf(all) - cyclesOf(seal), MOST_MILLION_CYCLES);
    return List.of(
        Mark.Item.of("budget", false, LATENCY_POINTS, cause),
        Mark.Item.of("mean", false, LATENCY_POINTS, cause),
        new Mark.Item(
            rest.name(),
            rest.score() * (SealTask.LOOPS - slow) / SealTask.LOOPS,
            rest.points(),
            cause + "; without the seal, " + rest.remark()),
        named(measured, "calls"),
        named(measured, "waiting"));
  }

  private static List<Profile> sealsIn(Profile profile) {
    return profile.name().startsWith(SEAL)
        ? List.of(profile)
        : profile.callees().stream().flatMap(callee -> sealsIn(callee).stream()).toList();
  }

  private static Mark.Item named(List<Mark.Item> items, String name) {
    return items.stream().filter(item -> item.name().equals(name)).findFirst().orElseThrow();
  }

  private static Mark.Item work(long cycles, double mostMillions) {
    return limited("work", cycles / 1e6, mostMillions, "million cycles in the recognizer");
  }

  private static long cyclesOf(Profile profile) {
    return inRecognizer(profile, Profile::ownCycles);
  }

  /** All points up to a limit, falling evenly to none at twice as much. */
  private static Mark.Item limited(String name, double measured, double most, String unit) {
    return new Mark.Item(
        name,
        FAULT_POINTS * Math.max(0, Math.min(1, 2 - measured / most)),
        FAULT_POINTS,
        Text.format("%.1f %s; at most %.0f are wanted", measured, unit, most));
  }

  /** A sum without interrupts and the reading of the tablet, where a program may wait in a loop. */
  private static long inRecognizer(Profile profile, ToLongFunction<Profile> count) {
    return profile.name().startsWith(READING) || profile.name().startsWith("on_")
        ? 0
        : count.applyAsLong(profile)
            + profile.callees().stream().mapToLong(callee -> inRecognizer(callee, count)).sum();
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
