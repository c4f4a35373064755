package flyspot.verifier.internal.inspect;

import flyspot.kernel.BadInputException;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Places.Phrase;
import flyspot.verifier.internal.inspect.Places.Place;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.proof.Proof;
import flyspot.verifier.internal.repair.Change;
import flyspot.verifier.internal.repair.RepairSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A proof, with what it takes to replay it on the drawing and to look for repairs. */
public final class Inquiry {
  /**
   * How the proof drove the circuit.
   *
   * @param steps from power-on, as a {@link Probe} takes them: a counterexample, or the first reset
   * @param ofRows for each row of the counterexample, the step that it shows
   * @param watched the outputs that were compared, by their numbers
   * @param wrong those that differ after the last step
   * @param clock the letter of a step that is the clock pin, or -1
   */
  public record Drive(
      List<String> steps,
      List<Integer> ofRows,
      List<Integer> watched,
      List<Probe.Bit> wrong,
      int clock) {}

  /** The proved changes at one place, as sentences. */
  public record Repair(Place place, List<List<Phrase>> changes) {}

  /**
   * The result of a search for repairs.
   *
   * @param undecided the changes that could be neither proved nor refuted
   * @param limit why the search ended early, or empty
   */
  public record Repairs(List<Repair> places, int tried, int undecided, String limit) {}

  private final Drawing drawing;
  private final Specification specification;
  private final VerifyOptions options;
  private final Pinout pinout;
  private final Verification verification;
  private final List<Finding> findings;

  /** Runs the proof. A drawing that cannot be run is refused. */
  public Inquiry(Drawing drawing, Specification specification, VerifyOptions options) {
    this.drawing = drawing;
    this.specification = specification;
    this.options = options;
    Proof proof = new Proof(drawing, specification, options, UnaryOperator.identity());
    pinout = proof.pinout();
    verification = proof.run();
    findings = proof.notes();
  }

  /** The circuit that a proof with these signals would take, or the main one if that is unclear. */
  public static String likeliestCircuit(Drawing drawing, List<String> signals) {
    CircFile file = Inside.of(drawing).file();
    try {
      return PinFinder.bestFor(file, signals, Optional.empty()).name();
    } catch (BadInputException severalFit) {
      return file.main().name();
    }
  }

  public Verification verification() {
    return verification;
  }

  /** The same for a reader who can give only these options, such as {@code --pin}. */
  public Verification verification(Set<String> usable) {
    Verification all = verification;
    return new Verification(
        all.verdict(),
        all.engine(),
        all.engineName(),
        all.circuit(),
        all.states(),
        all.summary(),
        all.outputs(),
        all.counterexample(),
        findings.stream().map(note -> note.advising(usable).text()).toList(),
        all.checks(),
        all.hasReset(),
        all.timedOut(),
        all.method());
  }

  /** The verification's notes as data. */
  public List<Finding> findings() {
    return findings;
  }

  /** Whether the counterexample expects the reference's values on the other clock edge. */
  public boolean expectsOtherEdge() {
    return verification
            .counterexample()
            .filter(found -> found.check() == CheckKind.CLOCK)
            .isPresent()
        && findings.stream().anyMatch(note -> note.kind() == Kind.EXPECTED_ON_OTHER_EDGE);
  }

  public Drive drive() {
    Optional<Counterexample> found = verification.counterexample();
    Steps steps = found.map(rows -> Steps.of(rows, pinout)).orElseGet(() -> Steps.toStart(pinout));
    List<Tap> outputs = pinout.outputs();
    List<Probe.Bit> wrong =
        IntStream.range(0, outputs.size())
            .filter(i -> found.isPresent() && found.get().last().differsAt(i))
            .mapToObj(i -> new Probe.Bit(outputs.get(i).index(), outputs.get(i).bit()))
            .toList();
    List<Connector> inputs = pinout.design().top().inputConnectors();
    int clock =
        pinout.clock().map(tap -> Bench.bitsBefore(inputs, tap.index() + 1) - tap.bit()).orElse(-1);
    List<Integer> watched = outputs.stream().map(Tap::index).distinct().toList();
    return new Drive(steps.all(), steps.ofRows(), watched, wrong, clock);
  }

  /** Looks for single changes that make a different drawing right, within limits of its own. */
  public Repairs repairs(long maxWork, Duration timeLimit) {
    if (verification.verdict() != Verdict.DIFFERENT) {
      throw new BadInputException(
          drawing.name(), "has no counterexample, so there is nothing to repair");
    }
    VerifyOptions limits = options.withLimits(options.maxStates(), timeLimit);
    RepairSearch.Result result =
        new RepairSearch(drawing, specification, limits, maxWork).run(verification);
    Places places = new Places(drawing, verification.circuit());
    Map<Place, List<List<Phrase>>> found = new LinkedHashMap<>();
    for (Change change : result.repairs()) {
      found
          .computeIfAbsent(places.of(change.circuit(), change.at()), unused -> new ArrayList<>())
          .add(places.in(change.advice()));
    }
    return new Repairs(
        found.entrySet().stream()
            .map(entry -> new Repair(entry.getKey(), entry.getValue()))
            .toList(),
        result.tried(),
        result.undecided(),
        result.limit().map(LimitReached::getMessage).orElse(""));
  }
}
