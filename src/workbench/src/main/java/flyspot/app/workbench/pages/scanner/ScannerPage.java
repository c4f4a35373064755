package flyspot.app.workbench.pages.scanner;

import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.app.workbench.pages.Examples;
import flyspot.app.workbench.pages.MarkedPoint;
import flyspot.app.workbench.pages.Sample;
import flyspot.app.workbench.pages.Sheet;
import flyspot.app.workbench.pages.Writing;
import flyspot.kernel.table.StateTable;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.ExtremalStateMachine;
import flyspot.scanner.Frame;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Window;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.verifier.StateDiagram;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scans a digit with every wire recorded, and reads it by both methods. */
public final class ScannerPage implements Examples {

  // Other optics move a true point along its edge, and shift the window a little.
  private static final int DRIFT_CELLS = 8;

  private final NumeralDictionary dictionary = NumeralDictionary.bundled();
  private final NumeralReader paperReader = NumeralReader.of(dictionary, Method.PAPER);
  private final NumeralReader tunedReader = NumeralReader.of(dictionary, Method.TUNED);
  private final Setup setup =
      new Setup(
          IntStream.range(0, 10).mapToObj(ScannerPage::sample).toList(),
          Knobs.of(paperReader.settings()),
          Stream.of(ExtremalStateMachine.State.values()).map(Enum::name).toList(),
          StateDiagram.svg(StateTable.extremalDetector()));

  /** The knobs as they were in training, and the states in the order of their codes. */
  public record Setup(
      List<Sample<Writing>> samples, Knobs knobs, List<String> states, String diagram) {}

  /** The scanner's settings that a visitor can turn. */
  public record Knobs(double spot, double noise, double threshold) {
    static Knobs of(ScannerSettings settings) {
      return new Knobs(settings.spotCells(), settings.noise(), settings.threshold());
    }

    // As on the command line, a knob that was not turned stays at each method's own value.
    ScannerSettings over(ScannerSettings trained, Knobs unturned) {
      return trained
          .withSpotCells(spot == unturned.spot ? trained.spotCells() : spot)
          .withNoise(noise)
          .withThreshold(threshold == unturned.threshold ? trained.threshold() : threshold);
    }
  }

  /** A digit, and the settings to scan it with. */
  public record Request(Writing writing, Knobs knobs) {}

  /**
   * The paper method's reading scan, and both answers.
   *
   * @param field what lies under the scanner, as a PNG in Base64
   * @param signals each wire after every clock of the frame
   * @param points the extremal points, without V
   * @param lostPoints how many points of the scan with the trained knobs this one lacks
   */
  public record Scan(
      String field,
      Window window,
      int clocksPerColumn,
      List<String> rows,
      Map<String, int[]> signals,
      List<MarkedPoint> points,
      long lostPoints,
      List<Fork> path,
      @Nullable String paper,
      @Nullable String tuned) {}

  public Setup setup() {
    return setup;
  }

  public NumeralReader paperReader() {
    return paperReader;
  }

  public NumeralReader tunedReader() {
    return tunedReader;
  }

  public Scan scan(Request request) {
    Paper paper = request.writing.paper();
    NumeralReader reader = turned(paperReader, Method.PAPER, request.knobs);
    ScannerUnit unit = ScannerUnit.of(paper, reader.settings());
    SignalRecorder recorder = new SignalRecorder(unit.signals());
    unit.observe(recorder);
    NumeralReading reading = reader.read(unit);
    Frame frame = reading.frames().get(0);
    Frame usual =
        request.knobs.equals(setup.knobs) ? frame : paperReader.read(paper).frames().get(0);
    NumeralReading tuned = turned(tunedReader, Method.TUNED, request.knobs).read(paper);
    return new Scan(
        Base64.getEncoder().encodeToString(PictureEncoder.png(unit.field())),
        frame.window(),
        frame.settings().clocksPerColumn(),
        frame.cells().rows(),
        recorder.last(frame.settings().clocksPerFrame()),
        MarkedPoint.of(frame, usual, DRIFT_CELLS),
        MarkedPoint.of(usual, frame, DRIFT_CELLS).stream().filter(MarkedPoint::surplus).count(),
        Fork.along(dictionary.tree(), Objects.requireNonNull(reading.decision().walk())),
        reading.label(),
        tuned.label());
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    List<Map.Entry<String, ?>> examples = new ArrayList<>();
    for (Sample<Writing> sample : setup.samples) {
      examples.add(Map.entry("scanner/scan", new Request(sample.content(), setup.knobs)));
    }
    return examples;
  }

  private NumeralReader turned(NumeralReader trained, Method method, Knobs knobs) {
    ScannerSettings settings = knobs.over(trained.settings(), setup.knobs);
    return new NumeralReader(dictionary, method, Classes.ALL, settings);
  }

  private static Sample<Writing> sample(int digit) {
    String title = String.valueOf(digit);
    return new Sample<>(title, Writing.of(Sheet.of(title, SyntheticDigits.neat(digit))));
  }
}
