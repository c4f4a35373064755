package flyspot.verifier.internal.proof;

import flyspot.verifier.Bus;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Move;
import flyspot.verifier.internal.spec.Expectation;
import flyspot.verifier.internal.spec.Goal;
import flyspot.verifier.internal.spec.Rule;
import flyspot.verifier.internal.spec.Standard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Records runs of a standard, and plays them on a drawing when the standard is not at hand. */
public final class Sampling {
  /** One clock of a run from reset, with letters as in a counterexample. */
  public record Sample(String inputs, String outputs) {}

  private static final int CLOCKED_RUN = 25;
  private static final int UNCLOCKED_RUN = 5;
  private static final int TRIES_PER_SAMPLE = 20;

  /** Of a bus, from its highest bit: 0, all ones, the least and greatest with a sign, and 1. */
  private static final List<String> CORNERS = List.of("000", "111", "100", "011", "001");

  private final Goal goal;
  private final List<Bus> buses;
  private final int inputs;
  private final int[] triggers;
  private final SplittableRandom random;

  private Sampling(Standard standard, boolean moore, long seed) {
    goal = new Rule(CheckKind.TABLE, moore, Rule.Edge.RISING).goal(standard);
    buses = Bus.of(standard.signals().inputs());
    inputs = standard.signals().inputs().size();
    triggers =
        standard.reference().stream().flatMapToInt(r -> r.triggeringInputs().stream()).toArray();
    random = new SplittableRandom(seed);
  }

  /** Different runs of about so many clocks in all, or fewer if there are no more. */
  public static List<List<Sample>> runs(Standard standard, boolean moore, int count, long seed) {
    Sampling sampling = new Sampling(standard, moore, seed);
    return sampling.runs(sampling.goal.expectation().get(), count, standard.isClocked());
  }

  /** From power-on, the rows up to the first that differs; empty if none does. */
  public static List<Clock> untilDifferent(Bench bench, List<Sample> run) {
    Expectation<Integer> recorded =
        new Expectation<>() {
          @Override
          public Integer start() {
            return 0;
          }

          @Override
          public Optional<Step<Integer>> step(Integer row, Move move) {
            return Optional.of(new Step<>(run.get(row).outputs, row + 1));
          }
        };
    List<Move> moves = run.stream().map(sample -> new Move(sample.inputs, false)).toList();
    return Playback.untilDifferent(bench, CheckKind.TABLE, recorded, moves);
  }

  private <S> List<List<Sample>> runs(Expectation<S> expectation, int count, boolean isClocked) {
    List<List<Sample>> runs = new ArrayList<>();
    Set<List<Sample>> known = new HashSet<>();
    int left = count;
    for (int tried = 0; left > 0 && tried < TRIES_PER_SAMPLE * count; ) {
      List<Sample> run = new ArrayList<>();
      S state = expectation.start();
      boolean remembers = isClocked || triggers.length > 0;
      int length = Math.min(left, remembers ? CLOCKED_RUN : UNCLOCKED_RUN);
      for (int i = 0; run.size() < length && i < TRIES_PER_SAMPLE * length; i++) {
        String before = run.isEmpty() ? "0".repeat(inputs) : run.get(run.size() - 1).inputs;
        Move wanted = new Move(withoutRace(before, inputsOf(tried++)), false);
        Move move = goal.fitted(List.of(wanted)).get(0);
        Optional<Expectation.Step<S>> step = expectation.step(state, move);
        if (step.isPresent()) {
          Optional<String> outputs = step.map(Expectation.Step::outputs);
          remembers =
              remembers
                  || !outputs.equals(
                      expectation.step(expectation.start(), move).map(Expectation.Step::outputs));
          run.add(new Sample(move.inputs(), outputs.orElseThrow()));
          state = step.get().next();
        }
      }
      // Where the past does not matter, a failure is easier to read without it.
      for (List<Sample> kept : remembers ? List.of(run) : run.stream().map(List::of).toList()) {
        if (!kept.isEmpty() && known.add(kept)) {
          runs.add(kept);
          left -= kept.size();
        }
      }
    }
    return runs;
  }

  /** An input that acts at once on a memory changes alone, or else gate delays would decide. */
  private String withoutRace(String before, String wanted) {
    if (triggers.length > 0 && random.nextBoolean()) {
      char[] letters = before.toCharArray();
      int flipped = triggers[random.nextInt(triggers.length)];
      letters[flipped] = letters[flipped] == '0' ? '1' : '0';
      return new String(letters);
    }
    char[] letters = wanted.toCharArray();
    for (int kept : triggers) {
      letters[kept] = before.charAt(kept);
    }
    return new String(letters);
  }

  /** First each pair of corners on neighbouring buses; then corners, equal values and noise. */
  private String inputsOf(int number) {
    char[] letters = new char[inputs];
    int corners = CORNERS.size();
    String last = "";
    int wide = 0;
    for (Bus bus : buses) {
      int width = bus.places().size();
      String bits;
      if (width > 1 && number < corners * corners) {
        bits = corner(wide++ % 2 == 0 ? number % corners : number / corners, width);
      } else {
        bits = anyValue(width, last);
      }
      for (int bit = 0; bit < width; bit++) {
        letters[bus.places().get(bit)] = bits.charAt(bit);
      }
      last = bits;
    }
    return new String(letters);
  }

  private String anyValue(int width, String neighbour) {
    return switch (width == 1 ? -1 : random.nextInt(8)) {
      case 0 -> corner(random.nextInt(CORNERS.size()), width);
      case 1 -> neighbour.length() == width ? neighbour : noise(width);
      case 2 -> {
        int small = 1 + random.nextInt(width);
        yield (random.nextBoolean() ? "0" : "1").repeat(width - small) + noise(small);
      }
      default -> noise(width);
    };
  }

  private String noise(int width) {
    StringBuilder bits = new StringBuilder();
    random.ints(width, 0, 2).forEach(bits::append);
    return bits.toString();
  }

  private static String corner(int index, int width) {
    String shape = CORNERS.get(index);
    return shape.charAt(0) + shape.substring(1, 2).repeat(width - 2) + shape.charAt(2);
  }
}
