package flyspot.verifier.internal.yosys;

import flyspot.verifier.CheckKind;
import flyspot.verifier.Verdict;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.LibraryFolder;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.spec.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Notes for where a verdict on Verilog rests on a rule of ours, which a simulator does not have.
 */
public final class Conventions {
  /** The attribute that gives the name of a register without a start value. */
  static final String UNSTARTED = "unstarted";

  private static final int MAX_NAMES = 4;
  private static final int TRIAL_CLOCKS = 32;

  private Conventions() {}

  /** None unless one side is Verilog. */
  public static List<Finding> behind(
      Verdict verdict, Pinout pinout, Standard standard, Deadline deadline) {
    List<Finding> notes = new ArrayList<>(standard.notes());
    try {
      notes.addAll(of(pinout, deadline));
      standard
          .reference()
          .ifPresent(
              reference -> {
                notes.addAll(of(reference, deadline));
                if (verdict == Verdict.EQUIVALENT) {
                  ofResets(pinout, reference, deadline).ifPresent(notes::add);
                }
              });
    } catch (LimitReached limit) {
      // The time is over, and the verdict stands without the remaining notes.
    }
    return notes.stream().distinct().toList();
  }

  private static List<Finding> of(Pinout pinout, Deadline deadline) {
    List<Finding> notes = new ArrayList<>(pinout.design().file().notes());
    Set<String> names = isVerilog(pinout) ? unknownAfterReset(pinout, deadline) : Set.of();
    if (!names.isEmpty()) {
      String listed = names.stream().limit(MAX_NAMES).collect(Collectors.joining(", "));
      notes.add(
          Kind.NO_START_VALUE.of(fileOf(pinout), listed + (names.size() > MAX_NAMES ? ", …" : "")));
    }
    return notes;
  }

  private static Optional<Finding> ofResets(Pinout one, Pinout other, Deadline deadline) {
    if (!(isVerilog(one) || isVerilog(other)) || one.reset().isEmpty() || other.reset().isEmpty()) {
      return Optional.empty();
    }
    boolean isAtOnce = resetsAtOnce(one, deadline);
    return isAtOnce == resetsAtOnce(other, deadline)
        ? Optional.empty()
        : Optional.of(
            Kind.RESET_TIMING.of(fileOf(isAtOnce ? one : other), fileOf(isAtOnce ? other : one)));
  }

  /** Starts a copy in which such registers power on as x, and have a pin each. */
  private static Set<String> unknownAfterReset(Pinout pinout, Deadline deadline) {
    Circuit top = pinout.design().top();
    List<Component> parts = new ArrayList<>();
    for (Component part : top.components()) {
      String name = part.attributes().get(UNSTARTED);
      if (name != null) {
        Map<String, String> attributes = new HashMap<>(part.attributes());
        attributes.put("startsAsX", "true");
        parts.add(inPlaceOf(part, "#Memory", "Register", attributes));
        parts.add(inPlaceOf(part, "#Wiring", "Pin", Map.of("output", "true", "label", name)));
      } else if (!part.isOutputPin()) {
        parts.add(part);
      }
    }
    Circuit copy = top.changed(parts, top.wires(), new IdentityHashMap<>());
    List<Connector> registers = copy.outputConnectors();
    Set<String> names = new TreeSet<>();
    if (registers.isEmpty()) {
      return names;
    }
    byte[] levels = new byte[registers.size()];
    try (Simulator simulator =
        new BuiltinSimulator(new Design(copy, LibraryFolder.empty()), deadline)) {
      simulator.powerOn();
      List<Connector> inputs = copy.inputConnectors();
      Steps.toStart(pinout).all().forEach(step -> Steps.apply(step, inputs, simulator));
      simulator.read(levels);
    }
    for (int i = 0; i < levels.length; i++) {
      if (!Level.isDefined(levels[i])) {
        names.add(registers.get(i).label());
      }
    }
    return names;
  }

  /** Whether a pulse of the reset without a clock leaves a trace, somewhere on a random run. */
  private static boolean resetsAtOnce(Pinout pinout, Deadline deadline) {
    Tap reset = pinout.reset().orElseThrow();
    long atRest = pinout.restValues()[reset.index()];
    Random random = new Random(0);
    try (Simulator simulator = new BuiltinSimulator(pinout.design(), deadline)) {
      Bench bench = new Bench(simulator, pinout);
      bench.start();
      for (int clock = 0; clock < TRIAL_CLOCKS; clock++) {
        StringBuilder inputs = new StringBuilder();
        random.ints(bench.inputCount(), 0, 2).forEach(inputs::append);
        bench.play(CheckKind.TABLE, inputs.toString(), false);
        long[] before = simulator.state();
        for (long value : List.of(reset.put(atRest, 1), atRest)) {
          simulator.set(reset.index(), value);
          simulator.settle();
        }
        if (!Arrays.equals(before, simulator.state())) {
          return true;
        }
      }
      return false;
    }
  }

  private static Component inPlaceOf(
      Component part, String library, String kind, Map<String, String> attributes) {
    return new Component(part.file(), 0, part.version(), library, kind, part.at(), attributes);
  }

  private static boolean isVerilog(Pinout pinout) {
    return pinout.design().file().version().isVerilog();
  }

  private static String fileOf(Pinout pinout) {
    return pinout.design().file().name();
  }
}
