package flyspot.verifier.internal.repair;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Proof;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Tries single changes to a wrong drawing. Each must first pass all counterexamples met so far, and
 * is then proved; a proof that fails adds its counterexample to those.
 */
public final class RepairSearch {
  private static final int MAX_PLACES = 40;
  private static final int MAX_CHANGES_AT_A_PLACE = 3;
  private static final int MAX_PROOFS = 400;

  /** Building a part takes about as long as letting it settle so many times. */
  private static final int WORK_TO_BUILD = 100;

  /**
   * What the search found.
   *
   * @param repairs changes that were each proved right, with those of one place together
   * @param undecided the changes whose proof reached a limit
   * @param limit what ended the search early
   */
  public record Result(
      List<Change> repairs, int tried, int undecided, Optional<LimitReached> limit) {}

  private record Place(Circuit circuit, Point at) {}

  private final Drawing drawing;
  private final Specification specification;
  private final VerifyOptions options;
  private final Pinout pinout;
  private final long maxWork;
  private final Deadline deadline;
  private final List<Counterexample> tests = new ArrayList<>();
  private final Map<Place, List<Change>> repairs = new LinkedHashMap<>();
  private long work;
  private int tried;
  private int proofs;
  private int undecided;

  /**
   * The options are those of each proof, and their time limit is that of the whole search. A unit
   * of work is one part settling once, outside the proofs.
   */
  public RepairSearch(
      Drawing drawing, Specification specification, VerifyOptions options, long maxWork) {
    this.drawing = drawing;
    this.specification = specification;
    this.options = options;
    this.maxWork = maxWork;
    deadline = new Deadline(options.timeLimit());
    pinout = new Proof(drawing, specification, options, UnaryOperator.identity()).pinout();
  }

  /** Searches once, from the drawing's own verdict, which has a counterexample. */
  public Result run(Verification wrong) {
    Optional<LimitReached> limit = Optional.empty();
    try {
      search(wrong);
    } catch (LimitReached reached) {
      limit = Optional.of(reached);
    }
    return new Result(
        repairs.values().stream().flatMap(List::stream).toList(), tried, undecided, limit);
  }

  private void search(Verification wrong) {
    Suspects suspects = new Suspects(pinout, deadline);
    Counterexample first = wrong.counterexample().orElseThrow();
    learn(first, suspects);
    // A circuit that oscillates has all outputs wrong, whichever of them the loop leads to.
    for (int i = 0; i < first.outputs().size() && !first.last().actual().startsWith("~"); i++) {
      if (first.last().differsAt(i)) {
        suspects.addWrongOutput(i);
      }
    }
    Trials trials = new Judge(suspects);
    List<Sheet> sheets =
        pinout.design().circuits().stream().map(suspects.layout()::sheetOf).toList();
    sheets.forEach(sheet -> new PartChanges(sheet, suspects, trials).tryAll());
    List<WireChanges> wires =
        sheets.stream().map(sheet -> new WireChanges(sheet, suspects, trials)).toList();
    wires.forEach(WireChanges::tryLikely);
    wires.forEach(WireChanges::tryRest);
  }

  /**
   * Keeps a counterexample that every right drawing must pass. That is not so where a check can be
   * passed in two ways: on either edge of the clock, or by resetting as the reference does.
   */
  private void learn(Counterexample found, Suspects suspects) {
    boolean resetIsStrict = specification.reference().isEmpty();
    if (found.check() == CheckKind.TABLE || (found.check() == CheckKind.RESET && resetIsStrict)) {
      tests.add(0, found);
      suspects.add(found);
    }
  }

  private boolean passesTests(Design changed) {
    Bench bench = new Bench(new BuiltinSimulator(changed, deadline), pinout);
    for (int i = 0; i < tests.size(); i++) {
      if (!passes(bench, tests.get(i))) {
        // The next change is a similar one, and likely to fail the same test.
        tests.add(0, tests.remove(i));
        return false;
      }
    }
    return true;
  }

  private boolean passes(Bench bench, Counterexample test) {
    if (!bench.start()) {
      return false;
    }
    for (int row = 0; row < test.clocks().size(); row++) {
      spend(3);
      Clock demand = test.clocks().get(row);
      Clock result =
          new Clock("", demand.inputs(), demand.expected(), Steps.play(bench, test, row));
      if (IntStream.range(0, demand.expected().length()).anyMatch(result::differsAt)) {
        return false;
      }
    }
    return true;
  }

  private Verification prove(Change change) {
    if (++proofs > MAX_PROOFS) {
      throw new LimitReached(MAX_PROOFS + " proofs");
    }
    Duration left = deadline.left();
    if (left.isNegative() || left.isZero()) {
      throw deadline.expired();
    }
    VerifyOptions remaining = options.withLimits(options.maxStates(), left);
    return new Proof(drawing, specification, remaining, change::applyTo).run();
  }

  private void spend(int unitsPerPart) {
    deadline.check();
    work += unitsPerPart * pinout.design().partCount();
    if (work > maxWork) {
      throw new LimitReached(Text.format("%,d units of work", maxWork));
    }
  }

  private final class Judge implements Trials {
    private final Suspects suspects;

    Judge(Suspects suspects) {
      this.suspects = suspects;
    }

    @Override
    public boolean wants(Circuit circuit, Point place) {
      return repairs.getOrDefault(new Place(circuit, place), List.of()).size()
          < MAX_CHANGES_AT_A_PLACE;
    }

    @Override
    public boolean attempt(Change change) {
      if (!wants(change.circuit(), change.at())) {
        return false;
      }
      spend(WORK_TO_BUILD);
      tried++;
      try {
        return passesTests(change.applyTo(pinout.design())) && judge(change, prove(change));
      } catch (BadInputException refused) {
        // The change brings in a part that cannot be run, so nobody can tell.
        undecided++;
        return false;
      }
    }

    @Override
    public Sheet sheetAfter(Change change) {
      spend(WORK_TO_BUILD);
      return Layout.of(change.applyTo(pinout.design())).sheetOf(change.changed());
    }

    private boolean judge(Change change, Verification result) {
      result.counterexample().ifPresent(found -> learn(found, suspects));
      if (result.verdict() == Verdict.UNDECIDED) {
        undecided++;
      } else if (result.verdict() == Verdict.EQUIVALENT) {
        Place place = new Place(change.circuit(), change.at());
        if (repairs.size() == MAX_PLACES && !repairs.containsKey(place)) {
          throw new LimitReached(MAX_PLACES + " places");
        }
        repairs.computeIfAbsent(place, unused -> new ArrayList<>()).add(change);
      }
      return result.verdict() == Verdict.EQUIVALENT;
    }
  }
}
