package flyspot.verifier.internal.testbench;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.testbench.BenchRun.Ending;
import flyspot.verifier.internal.testbench.BenchRun.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rows of one run so far, and how far each expected file agrees with them. */
final class Table {
  private static final String HALT = "halt";

  /** After a wrong row, the rows that follow are worth only so many more edges of the clock. */
  private static final int EDGES_AFTER_FAULT = 64;

  private static final class Candidate {
    final ExpectedRows rows;
    final int[] columns;
    int agreed;

    Candidate(ExpectedRows rows, List<Connector> shown) {
      this.rows = rows;
      columns = rows.columnsOf(shown);
    }

    List<String> row(int index) {
      return index < rows.size() ? rows.row(index, columns) : List.of();
    }
  }

  private final List<Connector> pins;
  private final List<Connector> shown;
  private final List<Candidate> candidates;
  private final byte[] levels;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Long> edges = new ArrayList<>();
  private byte[] earlier = {};
  private long lastEdge;

  Table(Circuit top, List<ExpectedRows> expected) {
    pins = top.outputConnectors().stream().filter(pin -> pin.kind().isPin()).toList();
    shown = pins.stream().filter(pin -> !isHalt(pin)).toList();
    candidates = expected.stream().map(file -> new Candidate(file, shown)).toList();
    levels = new byte[pins.stream().mapToInt(Connector::width).sum()];
  }

  List<Connector> watched() {
    return pins;
  }

  /** Adds a row if the outputs have changed. Present once there is no reason to go on. */
  Optional<Ending> record(Simulator simulator, long edge) {
    lastEdge = edge;
    if (simulator.oscillated()) {
      return Optional.of(Ending.OSCILLATES);
    }
    simulator.read(levels);
    boolean halts = !Arrays.equals(levels, earlier) && read(edge);
    earlier = levels.clone();
    Candidate best = best();
    if (best.agreed == best.rows.size()) {
      return Optional.of(Ending.PASSED);
    }
    if (rows.size() > best.agreed + BenchRun.NEIGHBOURS
        || (rows.size() > best.agreed && edge > edges.get(best.agreed) + EDGES_AFTER_FAULT)) {
      return Optional.of(Ending.WRONG_ROW);
    }
    return halts ? Optional.of(Ending.HALTED) : Optional.empty();
  }

  /** A wrong row counts before whatever ended the run after it. */
  BenchRun result(Ending ending, String limit) {
    Candidate best = best();
    boolean isWrong = ending != Ending.PASSED && best.agreed < rows.size();
    int count =
        Math.max(rows.size(), Math.min(best.rows.size(), best.agreed + 1 + BenchRun.NEIGHBOURS));
    List<Line> lines =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    i < rows.size()
                        ? new Line(edges.get(i), best.row(i), rows.get(i))
                        : new Line(lastEdge, best.row(i), List.of()))
            .toList();
    return new BenchRun(
        isWrong ? Ending.WRONG_ROW : ending,
        limit,
        best.rows,
        shown.stream().map(PinFinder::nameOf).toList(),
        lines,
        best.agreed,
        lastEdge);
  }

  /** True if the bench halts. */
  private boolean read(long edge) {
    List<String> row = new ArrayList<>();
    boolean halts = false;
    int place = 0;
    for (Connector pin : pins) {
      char[] letters = new char[pin.width()];
      for (int at = letters.length - 1; at >= 0; at--) {
        letters[at] = Level.LETTERS.charAt(levels[place++]);
      }
      if (isHalt(pin)) {
        halts = Arrays.equals(letters, new char[] {'1'});
      } else {
        row.add(new String(letters));
      }
    }
    if (rows.isEmpty() || !row.equals(rows.get(rows.size() - 1))) {
      for (Candidate candidate : candidates) {
        if (candidate.agreed == rows.size()
            && BenchRun.wrongIn(candidate.row(rows.size()), row).isEmpty()) {
          candidate.agreed++;
        }
      }
      rows.add(row);
      edges.add(edge);
    }
    return halts;
  }

  /** One that is met, or else the first of those that agree longest. */
  private Candidate best() {
    return candidates.stream()
        .min(
            Comparator.comparingInt(c -> c.agreed == c.rows.size() ? Integer.MIN_VALUE : -c.agreed))
        .orElseThrow();
  }

  private static boolean isHalt(Connector pin) {
    return pin.label().strip().equals(HALT);
  }
}
