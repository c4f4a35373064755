package flyspot.app.internal.papers;

import flyspot.app.eval.Score;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.figures.FigureReader;
import flyspot.app.figures.FigureScore;
import flyspot.app.figures.export.DrawingExport;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.app.internal.papers.Rerun.Illustration;
import flyspot.app.internal.papers.Rerun.Trial;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.TimingReport;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.internal.pictures.GalleryPicture;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Section 5: Table 4, the time for a figure, and HPC against brute force. */
final class Shojima {
  private static final int WRITERS = 20;
  private static final long SEED = 2026;
  private static final String MEAN_RATE = "82.7%";
  private static final String FEWER_TRIES = "a few to over 10 times";
  private static final List<String> CUTTING_STAGES = List.of("cut", "trace", "match_chain");

  /** A line of Table 4: our label, its name there, its rate, and its count in journals. */
  record Line(String label, String name, double percent, int uses) {}

  static final List<Line> TABLE_4 =
      List.of(
          new Line("arrow", "矢印1", 100, 1368),
          new Line("triangle", "三角形", 100, 33),
          new Line("rectangle", "長方形", 100, 684),
          new Line("pentagon", "五角形1", 95, 0),
          new Line("hexagon", "六角形", 95, 2),
          new Line("card", "カード", 100, 1),
          new Line("diamond", "ひし形", 90, 22),
          new Line("keyboard", "キーボード", 60, 7),
          new Line("and-gate", "AND", 100, 47),
          new Line("terminal", "端子", 75, 104),
          new Line("ellipse", "円(楕円)", 85, 290),
          new Line("or-gate", "OR", 65, 43),
          new Line("printer", "プリンタ1", 65, 2),
          new Line("crt", "CRT", 5, 3),
          new Line("paper-tape", "紙テープ1", 60, 0),
          new Line("fan", "扇形", 82.5, 1),
          new Line("pad-decision", "PAD判定1", 90, 0),
          new Line("block-arrow", "矢印2", 95, 0),
          new Line("convex", "凸形", 100, 3),
          new Line("concave", "凹形", 95, 0),
          new Line("trapezoid", "台形", 95, 6),
          new Line("cross", "白抜き十字", 80, 0),
          new Line("pad-case", "PAD判定2", 100, 0),
          new Line("double-arrow", "矢印3", 90, 10),
          new Line("printer-2", "プリンタ2", 65, 0),
          new Line("paper-tape-2", "紙テープ2", 65, 0));

  private final FigureDictionary dictionary = FigureDictionary.bundled();
  private final FigureReader reader = FigureReader.of(Method.PAPER);
  private final Supply supply;

  private Shojima(Supply supply) {
    this.supply = supply;
  }

  static Rerun rerun(Supply supply) {
    return new Shojima(supply).run();
  }

  private Rerun run() {
    Ink chart = DemoFlowchart.ink();
    List<InkSample> flowchart = List.of(InkSample.of("flowchart", chart, ""));
    List<Trial> trials = new ArrayList<>(List.of(rates(), speed(flowchart), cutting()));
    supply.real("figures/polygons.ndjson").map(at -> real(at, "polygons")).ifPresent(trials::add);
    supply
        .real("figures/flowchart-symbols.ndjson")
        .map(at -> real(at, "flowchart symbols"))
        .ifPresent(trials::add);
    supply.real("figures/gates.ndjson").map(at -> real(at, "logic gates")).ifPresent(trials::add);
    return new Rerun(
        trials,
        List.of(
            new Illustration(
                "Our figures, which stand in for Table 1. Method paper uses the black shapes.",
                () -> GalleryPicture.svg(dictionary)),
            new Illustration(
                "The clean drawing of the synthetic flowchart, as in Fig. 8.",
                () -> DrawingExport.svg(reader.read(chart).drawing()))));
  }

  private Trial rates() {
    List<InkSample> sketches = sketches(WRITERS, new Sketcher(SEED)::byHand);
    Score all = FigureScore.of(reader, sketches, supply.progress()).figures();
    ToDoubleFunction<Line> rate =
        line ->
            new Score(all.outcomes().stream().filter(o -> o.truth().equals(line.label)).toList())
                .rate();
    List<Row> rows = new ArrayList<>();
    rows.add(Row.rate("mean rate", MEAN_RATE, all));
    rows.add(new Row("weighted by use in journals", "96.4%", Row.percent(weighted(rate))));
    for (Line line : TABLE_4) {
      rows.add(
          new Row(
              line.label + " " + line.name,
              Text.decimal(line.percent) + "%",
              Text.decimal(100 * rate.applyAsDouble(line)) + "%"));
    }
    return new Trial(
        "520 synthetic sketches, 20 of each figure of Table 4, in any size, rotation, stroke count"
            + " and order. A shaky synthetic hand copies the dictionary's own shapes. The paper's"
            + " were drawn by 20 people.",
        rows,
        "Our hand shakes, but starts from the very shape that the dictionary holds. The paper met"
            + " more distortion than it expected, loses most on figures with arcs, and suspects its"
            + " dictionary for the CRT. In the weighted rate the arrow is 52% of all uses, so each"
            + " of its 20 sketches moves that rate by 2.6 points.");
  }

  /** The paper's "drawing rate". */
  static double weighted(ToDoubleFunction<Line> rate) {
    return TABLE_4.stream().mapToDouble(line -> line.uses * rate.applyAsDouble(line)).sum()
        / TABLE_4.stream().mapToInt(Line::uses).sum();
  }

  private Trial speed(List<InkSample> flowchart) {
    TimingReport report = time(flowchart, Cutting.HPC);
    return new Trial(
        "A synthetic flowchart of five figures, timed on our 68000 at 8 MHz. The paper timed a"
            + " carefully drawn flowchart on a 16-bit microprocessor, and names neither it nor"
            + " its clock.",
        List.of(
            new Row("from the pen's lift to a figure", "0.5 s", seconds(report.meanMs())),
            new Row(
                "all processor time a figure", "0.5 s", seconds(report.allProcessorMsPerFigure()))),
        "Our firmware thins a stroke while it is drawn, and only the rest delays the answer; the"
            + " second row counts all its work. It is optimised C in whole numbers, and draws"
            + " nothing. The paper says too little of its machine and program to explain the rest.");
  }

  private Trial cutting() {
    List<InkSample> drawings = sketches(2, new Sketcher(SEED)::withConnector);
    TimingReport hpc = time(drawings, Cutting.HPC);
    TimingReport brute = time(drawings, Cutting.BRUTE);
    return new Trial(
        "52 synthetic figures, two of each, drawn exactly with a connecting line before or after,"
            + " as in Fig. 2. The paper does not say what it measured on.",
        List.of(
            new Row("HPC is faster", "4 to 10 times", times(cycles(brute), cycles(hpc))),
            new Row("HPC makes fewer tries", FEWER_TRIES, times(brute.tries(), hpc.tries()))),
        "The paper only names brute force; ours tries every subset of the latest 12 elements. The"
            + " gain grows with the elements that wait, since HPC's tries grow with their square"
            + " and subsets double with each. Speed is the board's cycles for cutting, tracing and"
            + " matching.");
  }

  private Trial real(Path file, String kind) {
    List<InkSample> samples = supply.taken(InkFiles.read(file));
    FigureScore hpc = FigureScore.of(reader, samples, supply.progress());
    FigureReader byBruteForce = new FigureReader(recognizer(Cutting.BRUTE), reader.tablet());
    long tries = FigureScore.of(byBruteForce, samples, supply.progress()).tries();
    return new Trial(
        Text.format(
            "%,d real %s of %d kinds, one a drawing. Unlike the paper's, they were not drawn for"
                + " this recognizer or from its table of figures.",
            samples.size(), kind, hpc.figures().confusion().size()),
        List.of(
            Row.rate("rate on " + kind, MEAN_RATE, hpc.figures()),
            new Row("HPC makes fewer tries on them", FEWER_TRIES, times(tries, hpc.tries()))),
        "The method needs a figure's exact number of lines and arcs, so one hook, rounded corner"
            + " or retraced side loses it.");
  }

  private FigureRecognizer recognizer(Cutting cutting) {
    return new FigureRecognizer(dictionary, Method.PAPER, cutting);
  }

  private List<InkSample> sketches(int each, Function<Shape, Ink> draw) {
    List<InkSample> sketches = new ArrayList<>();
    for (Line line : TABLE_4) {
      Shape shape = dictionary.entry(line.label).orElseThrow().shape();
      for (int i = 0; i < each; i++) {
        sketches.add(InkSample.of(line.label, draw.apply(shape), line.label));
      }
    }
    return supply.taken(sketches);
  }

  private TimingReport time(List<InkSample> drawings, Cutting cutting) {
    FigureProtocol protocol = new FigureProtocol(recognizer(cutting));
    TimingReport report =
        new FigureTimer(Firmware.bundled("figures"), protocol, TimingSettings.DEFAULT)
            .time(drawings, supply.progress());
    if (report.hostMismatches() > 0) {
      throw new IllegalStateException(String.join("; ", report.failures()));
    }
    return report;
  }

  private static long cycles(TimingReport report) {
    var stages = report.profile().stages();
    return CUTTING_STAGES.stream().mapToLong(stage -> stages.getOrDefault(stage, 0L)).sum();
  }

  private static String times(long more, long fewer) {
    return Text.format("%.1f times", more / (double) fewer);
  }

  private static String seconds(double millis) {
    return Text.format("%.3f s", millis / 1000);
  }
}
