package flyspot.verifier.internal.proof;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Method;
import flyspot.verifier.Verdict;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.StateGraph;
import flyspot.verifier.internal.proof.Requirement.Edge;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the checks of one drawing against one table, by a search through its states. */
public final class Checks {
  /** The most pairs that trying the other timing may take; it only serves a hint. */
  private static final int PAIRS_FOR_HINT = 1024;

  /** The later checks meet each state at both levels of the clock, and with other inputs held. */
  private static final int LATER_PAIRS_PER_STATE = 4;

  private final Bench bench;
  private final StateTable table;
  private final VerifyOptions options;
  private final Deadline deadline;

  /** Only the latest graph is kept: it knows which state the bench is in. */
  private @Nullable StateGraph graph;

  public Checks(Bench bench, StateTable table, VerifyOptions options, Deadline deadline) {
    this.bench = bench;
    this.table = table;
    this.options = options;
    this.deadline = deadline;
  }

  /** The word for a check in messages and tables. */
  public static String nameOf(CheckKind check) {
    return check.name().toLowerCase(Locale.ROOT);
  }

  public Outcome run(CheckKind check) {
    long later = (long) LATER_PAIRS_PER_STATE * options.maxStates() + ProductSearch.FURTHER_PAIRS;
    int maxPairs =
        check == CheckKind.TABLE ? options.maxStates() : (int) Math.min(later, Integer.MAX_VALUE);
    Outcome rising = search(check, options.moore(), Edge.RISING, maxPairs);
    if (check != CheckKind.CLOCK || rising.verdict() == Verdict.EQUIVALENT) {
      return rising;
    }
    Outcome falling = search(check, options.moore(), Edge.FALLING, maxPairs);
    return rising.orLongerLasting(falling);
  }

  /** Whether the table check would pass with the other of Mealy and Moore timing. */
  public boolean passesWithOtherTiming() {
    return search(CheckKind.TABLE, !options.moore(), Edge.RISING, PAIRS_FOR_HINT).verdict()
        == Verdict.EQUIVALENT;
  }

  /** Whether the reset check fails within little more than the table check's pairs. */
  public boolean resetFailsSoon(int tablePairs) {
    int maxPairs = tablePairs + ProductSearch.FURTHER_PAIRS;
    return search(CheckKind.RESET, options.moore(), Edge.RISING, maxPairs).verdict()
        == Verdict.DIFFERENT;
  }

  private Outcome search(CheckKind check, boolean moore, Edge edge, int maxPairs) {
    try {
      StateGraph known = graph;
      if (known == null || known.check() != check) {
        known = new StateGraph(bench, check, deadline);
        graph = known;
      }
      Requirement requirement = new Requirement(table, moore, check, edge);
      return new ProductSearch(known, requirement, maxPairs, deadline).run();
    } catch (LimitReached limit) {
      return Outcome.stoppedBy(check, Method.STATES, limit);
    }
  }
}
