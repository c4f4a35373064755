package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.bench.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays moves on the simulated drawing, beside its specification. */
final class Playback {
  /** A random run raises the reset once in so many clocks. */
  private static final int CLOCKS_PER_RESET = 12;

  private Playback() {}

  /** The rows up to the first that differs; empty if none does. */
  static <S> List<Clock> untilDifferent(
      Bench bench, CheckKind check, Expectation<S> expectation, Iterable<Move> moves) {
    boolean settles = bench.start();
    List<Clock> rows = new ArrayList<>();
    S state = expectation.start();
    for (Move move : moves) {
      Optional<Expectation.Step<S>> step = expectation.step(state, move);
      if (step.isEmpty()) {
        continue;
      }
      String expected = step.get().outputs();
      boolean high = bench.isClockHigh();
      String actual =
          settles
              ? bench.play(check, move.inputs(), move.control())
              : "~".repeat(expected.length());
      boolean resets = check == CheckKind.RESET && move.control();
      Clock row =
          new Clock(expectation.nameOf(state), move.inputs(), expected, actual, resets, high);
      rows.add(row);
      if (IntStream.range(0, expected.length()).anyMatch(row::differsAt)) {
        return rows;
      }
      state = step.get().next();
    }
    return List.of();
  }

  /** Seeded moves. Most inputs change half of the time, but with some seeds only a few do. */
  static List<Move> randomMoves(CheckKind check, int inputs, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rarity = seed % 3 == 2 ? Math.max(2, inputs / 2) : 2;
    char[] levels = "0".repeat(inputs).toCharArray();
    return Stream.generate(
            () -> {
              for (int i = 0; i < inputs; i++) {
                levels[i] =
                    random.nextInt(rarity) == 0 ? (levels[i] == '0' ? '1' : '0') : levels[i];
              }
              int odds = check == CheckKind.RESET ? CLOCKS_PER_RESET : 2;
              return new Move(
                  new String(levels), check != CheckKind.TABLE && random.nextInt(odds) == 0);
            })
        .limit(count)
        .toList();
  }
}
