package flyspot.app.timing.internal.bench;

import flyspot.app.timing.Comparison;
import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.Timeline;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Profile;
import flyspot.board.Result;
import flyspot.kernel.Ink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the records of a bench, and times each figure from the end of its last stroke. */
public final class Answers {
  private static final int MAX_CONSOLE_CHARACTERS = 4096;

  private final String drawing;
  private final Bench bench;
  private final Protocol protocol;
  private final Yardstick yardstick;
  private final TimingSettings settings;
  private final Map<Integer, FigureTiming> standing = new LinkedHashMap<>();
  private final List<String> fullBuffers = new ArrayList<>();
  private int recordsRead;

  public Answers(
      String drawing,
      Bench bench,
      Protocol protocol,
      Yardstick yardstick,
      TimingSettings settings) {
    this.yardstick = yardstick;
    this.drawing = drawing;
    this.bench = bench;
    this.protocol = protocol;
    this.settings = settings;
  }

  public DrawingTiming summary(
      Expectation expected, Ink decoded, Profile profile, Timeline timeline) {
    for (; recordsRead < bench.results().size(); recordsRead++) {
      read(bench.results().get(recordsRead));
    }
    // The reference's ids mean nothing in records that differ from its own.
    Set<Integer> heads =
        bench.records().equals(expected.records())
            ? expected.connectorHeads()
            : protocol.connectorHeads(bench.records(), decoded);
    return new DrawingTiming(
        drawing,
        standing.values().stream().filter(figure -> !heads.contains(figure.id())).toList(),
        recordsRead,
        compare(expected),
        bench.board().lostBytes(),
        fullBuffers,
        bench.fault(),
        expected.tries(),
        bench.board().stackBytes(),
        profile,
        timeline,
        consoleStart(),
        bench.board().warnings());
  }

  private Comparison compare(Expectation expected) {
    Comparison comparison =
        RecordCheck.compare(bench.records(), expected.records(), protocol, yardstick.name());
    return comparison.mismatches() > 0 || yardstick.isJava()
        ? comparison
        : RecordCheck.findNonsense(bench.records(), bench.penUps().size(), protocol);
  }

  private void read(Result result) {
    Protocol.Meaning meaning = protocol.meaning(result.record());
    if (meaning instanceof Protocol.Withdrawal withdrawal) {
      standing.remove(withdrawal.id());
    } else if (meaning instanceof Protocol.BufferFull notice) {
      fullBuffers.add(notice.text());
    } else if (meaning instanceof Protocol.Answer answer) {
      standing.remove(answer.id());
      // A figure of strokes that were never drawn has no latency; it shows as a mismatch.
      if (answer.lastStroke() >= 0 && answer.lastStroke() < bench.penUps().size()) {
        standing.put(answer.id(), time(answer, result));
      }
    }
  }

  private FigureTiming time(Protocol.Answer answer, Result result) {
    Bench.PenUp penUp = bench.penUps().get(answer.lastStroke());
    long latencyNanos = Math.max(0, bench.nanosOf(result) - penUp.nanos());
    return new FigureTiming(
        drawing,
        answer.id(),
        answer.label(),
        answer.lastStroke(),
        penUp.nanos() / 1e6,
        latencyNanos / 1e6,
        Math.max(0, result.busyCycles() - penUp.busyCycles()),
        latencyNanos > settings.budget().toNanos());
  }

  private String consoleStart() {
    String console = bench.board().console();
    return console.substring(0, Math.min(console.length(), MAX_CONSOLE_CHARACTERS));
  }
}
