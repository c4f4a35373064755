package flyspot.verifier.internal.repair;

import flyspot.verifier.Counterexample;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.Steps;
import flyspot.verifier.internal.builtin.Breadboard;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.tracing.Feeders;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Where one change could help: only in what feeds every wrong value that is known. */
final class Suspects {
  /** Further wrong values rarely rule out more, and each makes every question slower. */
  private static final int MAX_CONES = 64;

  private final Pinout pinout;
  private final Breadboard board;
  private final Deadline deadline;
  private final List<Map<Sheet, Feeders.Marks>> cones = new ArrayList<>();

  Suspects(Pinout pinout, Deadline deadline) {
    this.pinout = pinout;
    this.deadline = deadline;
    board = new Breadboard(Layout.of(pinout.design()), deadline);
  }

  Layout layout() {
    return board.layout();
  }

  /** Takes note of an output that is wrong at some time. */
  void addWrongOutput(int output) {
    if (cones.size() < MAX_CONES / 2) {
      cones.add(Feeders.ever(board, List.of(pinout.outputs().get(output)), deadline).bySheet());
    }
  }

  /** Takes note of the outputs that the unchanged drawing has wrong at the end of a test. */
  void add(Counterexample test) {
    if (cones.size() >= MAX_CONES) {
      return;
    }
    BuiltinSimulator simulator = board.newSimulator(deadline);
    simulator.powerOn();
    List<Connector> inputs = pinout.design().top().inputConnectors();
    Steps.of(test, pinout).all().forEach(step -> Steps.apply(step, inputs, simulator));
    if (simulator.oscillated()) {
      return;
    }
    List<Connector> pins = pinout.design().top().outputConnectors();
    byte[] levels = new byte[Bench.bitsBefore(pins, pins.size())];
    simulator.read(levels);
    List<Tap> outputs = pinout.outputs();
    for (int i = 0; i < outputs.size() && cones.size() < MAX_CONES; i++) {
      Tap tap = outputs.get(i);
      int level = levels[Bench.bitsBefore(pins, tap.index()) + tap.bit()];
      char actual =
          Level.LETTERS.charAt(tap.inverted() && Level.isDefined(level) ? level ^ 1 : level);
      char expected = test.last().expected().charAt(i);
      if (expected != '-' && expected != actual) {
        cones.add(Feeders.now(board, List.of(tap), simulator, deadline).withHistory().bySheet());
      }
    }
  }

  boolean has(Sheet sheet, Component part) {
    return layout().matters(part) && inAll(sheet, marks -> marks.has(part));
  }

  boolean has(Sheet sheet, Port port) {
    return layout().matters(port.owner()) && inAll(sheet, marks -> marks.has(port));
  }

  boolean has(Sheet sheet, Bus bus) {
    return inAll(sheet, marks -> marks.has(bus));
  }

  /** Whether the two ports together feed every wrong value. */
  boolean hasEither(Sheet sheet, Port one, Port other) {
    return inAll(sheet, marks -> marks.has(one) || marks.has(other));
  }

  private boolean inAll(Sheet sheet, Predicate<Feeders.Marks> test) {
    return cones.stream()
        .allMatch(cone -> Optional.ofNullable(cone.get(sheet)).filter(test).isPresent());
  }
}
