package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Method;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.spec.Expectation;
import flyspot.verifier.internal.spec.Goal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded random runs. They can find a difference, but never show that there is none. */
final class RandomTrials implements Technique {
  private static final int RUNS = 300;
  private static final int SHORT_RUN = 12;
  private static final int LONG_RUN = 300;

  /** A run raises the reset once in so many clocks. */
  private static final int CLOCKS_PER_RESET = 12;

  private final Supplier<Bench> benches;
  private final Deadline deadline;

  /** Each goal gets a new bench, and so the same work. */
  RandomTrials(Supplier<Bench> benches, Deadline deadline) {
    this.benches = benches;
    this.deadline = deadline;
  }

  @Override
  public Outcome decide(Goal goal) {
    Bench bench = benches.get();
    Expectation<?> expectation = goal.expectation().get();
    List<Clock> shortest = List.of();
    try {
      for (int seed = 0; seed < RUNS && shortest.size() != 1; seed++) {
        deadline.check();
        int length = seed % 4 == 3 ? LONG_RUN : SHORT_RUN;
        length = shortest.isEmpty() ? length : Math.min(length, shortest.size() - 1);
        List<Move> moves = goal.fitted(moves(goal.check(), bench.inputCount(), length, seed));
        List<Clock> rows = Playback.untilDifferent(bench, goal.check(), expectation, moves);
        shortest = rows.isEmpty() ? shortest : rows;
      }
    } catch (LimitReached limit) {
      // What was found until then still counts.
    }
    return outcome(goal.check(), shortest);
  }

  /** What runs that found these rows, or none, have shown. */
  static Outcome outcome(CheckKind check, List<Clock> rows) {
    BitSet wrong = rows.isEmpty() ? new BitSet() : Playback.wrongIn(rows.get(rows.size() - 1));
    Optional<LimitReached> limit = Optional.of(new LimitReached(RUNS + " random runs"));
    return new Outcome(check, Method.RANDOM, 0, rows, rows.size() == 1, wrong, false, limit);
  }

  /** Most inputs change half of the time, but with some seeds only a few do. */
  static List<Move> moves(CheckKind check, int inputs, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rarity = seed % 3 == 2 ? Math.max(2, inputs / 2) : 2;
    int odds = check == CheckKind.RESET ? CLOCKS_PER_RESET : 2;
    char[] levels = "0".repeat(inputs).toCharArray();
    List<Move> moves = new ArrayList<>();
    while (moves.size() < count) {
      for (int i = 0; i < inputs; i++) {
        if (random.nextInt(rarity) == 0) {
          levels[i] = levels[i] == '0' ? '1' : '0';
        }
      }
      moves.add(
          new Move(new String(levels), check != CheckKind.TABLE && random.nextInt(odds) == 0));
    }
    return moves;
  }
}
