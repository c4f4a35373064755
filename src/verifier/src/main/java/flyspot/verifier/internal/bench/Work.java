package flyspot.verifier.internal.bench;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import java.util.HashMap;
import java.util.Map;

/** Counts what a search costs, so that it ends at the same point however busy the machine is. */
final class Work {
  /** About how much slower Logisim is than the builtin engine. */
  private static final int LOGISIM_FACTOR = 25;

  private static final int UNITS_PER_WORD_OF_STATE = 16;

  /**
   * While it settles, the builtin engine checks the deadline after so many evaluations of parts.
   */
  private static final int EVALUATIONS_PER_CHECK = 1 << 16;

  private final Deadline deadline;
  private final long unitsPerCheck;
  private final long limit;
  private final long unitsToSettle;
  private long spent;

  Work(Design design, Simulator simulator, long limit, Deadline deadline) {
    this.deadline = deadline;
    unitsPerCheck = simulator.canRestore() ? EVALUATIONS_PER_CHECK : 0;
    this.limit = limit;
    Map<Circuit, Long> sizes = new HashMap<>();
    for (Circuit circuit : design.circuits()) {
      long size = 0;
      for (Component part : circuit.components()) {
        size +=
            part.isSubcircuit() ? sizes.getOrDefault(design.subcircuit(part), 0L) : sizeOf(part);
      }
      sizes.put(circuit, size);
    }
    unitsToSettle =
        sizes.getOrDefault(design.top(), 0L) * (simulator.canRestore() ? 1 : LOGISIM_FACTOR);
  }

  /** Lets the circuit settle. Glitches can make that cost far more than the circuit's size. */
  void count(Runnable settling) {
    long before = deadline.checks();
    settling.run();
    spend(unitsToSettle + unitsPerCheck * (deadline.checks() - before));
  }

  void countState(long[] state) {
    spend((long) UNITS_PER_WORD_OF_STATE * state.length);
  }

  private static int sizeOf(Component part) {
    String width = part.attributes().getOrDefault("width", "");
    if (part.is("Tunnel")) {
      return 0;
    }
    return width.matches("[1-9][0-9]?") ? Integer.parseInt(width) : 1;
  }

  private void spend(long units) {
    spent += units;
    if (spent > limit) {
      throw new LimitReached(Text.format("%,d units of work", limit));
    }
  }
}
