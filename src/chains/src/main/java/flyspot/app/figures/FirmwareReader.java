package flyspot.app.figures;

import flyspot.app.figures.internal.reports.WrittenAnswers;
import flyspot.app.timing.Comparison;
import flyspot.app.timing.DrawingCrash;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.TimingSettings;
import flyspot.app.timing.internal.bench.Bench;
import flyspot.app.timing.internal.bench.RecordCheck;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.tablet.Recording;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Like {@link FigureReader}, but firmware on the board does the recognizing, so that anyone's can
 * be scored. Safe for many threads.
 */
public final class FirmwareReader {
  private final Firmware firmware;
  private final FigureRecognizer setUp;
  private final Protocol protocol;
  private final TimingSettings settings;

  /**
   * What the firmware made of a drawing.
   *
   * @param reading from the sound records that it wrote, even if it then broke off
   * @param trouble a crash, a hang, lost bytes or a record without sense, in words
   */
  public record Result(FigureReading reading, Optional<String> trouble) {}

  /** The recognizer gives the tables in ROM and the figures' labels; it reads nothing itself. */
  public FirmwareReader(Firmware firmware, FigureRecognizer setUp, TimingSettings settings) {
    this.protocol = new FigureProtocol(setUp).suitedTo(firmware);
    this.firmware = firmware.withTables(protocol.tables());
    this.setUp = setUp;
    this.settings = settings;
  }

  public Result read(Ink ink) {
    return read(ink, crash -> {});
  }

  /** The same, and a listener hears all about a crash. */
  public Result read(Ink ink, Consumer<DrawingCrash> crashed) {
    Recording recording = FigureReader.play(settings.tablet(), ink);
    Bench bench = new Bench(firmware, settings);
    bench.play(recording);
    bench.drain(protocol::isLast);
    bench.crash(recording).ifPresent(crashed);
    Ink seen = recording.ink();
    List<Answer> answers = WrittenAnswers.of(bench.records(), setUp.dictionary(), seen);
    return new Result(
        new FigureReading(setUp, seen, setUp.cleanCopy(answers, seen), answers, List.of(), 0),
        trouble(bench, recording.strokeCount()));
  }

  private Optional<String> trouble(Bench bench, int strokes) {
    Optional<String> fault = bench.fault().map(Ending::message);
    if (fault.isPresent()) {
      return Optional.of("the run broke off: " + fault.get());
    }
    if (bench.board().lostBytes() > 0) {
      return Optional.of("bytes from the tablet were lost");
    }
    Comparison nonsense = RecordCheck.findNonsense(bench.records(), strokes, protocol);
    return nonsense.mismatches() == 0 ? Optional.empty() : Optional.of(nonsense.firstDifference());
  }
}
