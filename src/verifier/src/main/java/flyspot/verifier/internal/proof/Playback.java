package flyspot.verifier.internal.proof;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.spec.Expectation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plays moves on a drawing, beside what is expected of it. */
final class Playback {
  private Playback() {}

  /** From power-on, the rows up to the first that differs; empty if none does. */
  static List<Clock> untilDifferent(
      Bench bench, CheckKind check, Expectation<?> expectation, List<Move> moves) {
    boolean settles = bench.start();
    return untilDifferent(
        move ->
            settles
                ? bench.play(check, move.inputs(), move.control())
                : "~".repeat(bench.outputCount()),
        check,
        expectation,
        moves);
  }

  /** The same for a drawing that gives the letters of its outputs for one move after another. */
  static <S> List<Clock> untilDifferent(
      Function<Move, String> drawing,
      CheckKind check,
      Expectation<S> expectation,
      Iterable<Move> moves) {
    List<Clock> rows = new ArrayList<>();
    S state = expectation.start();
    boolean high = false;
    for (Move move : moves) {
      Optional<Expectation.Step<S>> step = expectation.step(state, move);
      if (step.isEmpty()) {
        continue;
      }
      String expected = step.get().outputs();
      boolean resets = check == CheckKind.RESET && move.control();
      Clock row =
          new Clock(
              expectation.nameOf(state),
              move.inputs(),
              expected,
              drawing.apply(move),
              resets,
              high);
      rows.add(row);
      if (!wrongIn(row).isEmpty()) {
        return List.copyOf(rows);
      }
      state = step.get().next();
      high ^= check == CheckKind.CLOCK && move.control();
    }
    return List.of();
  }

  static BitSet wrongIn(Clock row) {
    BitSet wrong = new BitSet();
    IntStream.range(0, row.expected().length()).filter(row::differsAt).forEach(wrong::set);
    return wrong;
  }
}
