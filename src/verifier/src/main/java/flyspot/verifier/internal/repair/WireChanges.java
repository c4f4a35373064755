package flyspot.verifier.internal.repair;

import flyspot.verifier.internal.circ.Circuit.Wire;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.repair.Change.Draft;
import flyspot.verifier.internal.wiring.Sheet;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The changes of one wire in a circuit: added, removed, led elsewhere, or crossed with another. */
final class WireChanges {
  private static final int MAX_GATE_INPUTS = 32;

  private final Sheet sheet;
  private final Suspects suspects;
  private final Trials trials;

  /** One port for each value that the circuit has on a wire. */
  private final List<Port> sources = new ArrayList<>();

  private final Map<Bus, List<Wire>> wiresOfBus = new HashMap<>();

  WireChanges(Sheet sheet, Suspects suspects, Trials trials) {
    this.sheet = sheet;
    this.suspects = suspects;
    this.trials = trials;
    Set<String> seen = new HashSet<>();
    for (Bus bus : sheet.buses()) {
      if (isDriven(sheet, bus) && seen.add(Arrays.toString(bus.nets()))) {
        Words.sourceOf(bus).ifPresent(sources::add);
      }
    }
    for (Wire wire : sheet.circuit().wires()) {
      sheet
          .busOn(wire.from())
          .ifPresent(bus -> wiresOfBus.computeIfAbsent(bus, unused -> new ArrayList<>()).add(wire));
    }
  }

  /** The changes that are few: swaps, and what leaves a wire without a driver or with two. */
  void tryLikely() {
    trySwaps(
        sheet.circuit().inputs().stream().flatMap(pin -> sheet.portsOf(pin).stream()).toList());
    trySwaps(
        sheet.circuit().outputs().stream().flatMap(pin -> sheet.portsOf(pin).stream()).toList());
    for (Component part : sheet.circuit().components()) {
      if (suspects.has(sheet, part)) {
        trySwaps(sheet.portsOf(part).stream().filter(WireChanges::onlyReads).toList());
        trySwaps(sheet.portsOf(part).stream().filter(Port::drives).toList());
      }
    }
    for (Bus bus : sheet.buses()) {
      if (suspects.has(sheet, bus) && (!isDriven(sheet, bus) || mayFloat(bus))) {
        tryDriving(bus);
      }
      if (suspects.has(sheet, bus) && (bus.clashes() || hasRivals(bus))) {
        tryUncrossing(bus);
        tryCuts(bus);
      }
    }
  }

  /** Every other source for each input and for each branch of a wire. */
  void tryRest() {
    for (Component part : sheet.circuit().components()) {
      boolean hasOpenInput = false;
      for (Port port : sheet.portsOf(part)) {
        // A gate's open inputs are alike but for their bubbles.
        boolean isOpen =
            PartChanges.isGate(part)
                && port.reads()
                && !sheet.isTouched(port.at())
                && !part.flag("negate" + port.index(), false);
        if (onlyReads(port) && !(isOpen && hasOpenInput)) {
          tryRewiring(port);
        }
        hasOpenInput |= isOpen;
      }
      if (PartChanges.isGate(part) && !hasOpenInput) {
        tryFurtherInput(part);
      }
    }
    for (Bus bus : sheet.buses()) {
      if (suspects.has(sheet, bus) && isDriven(sheet, bus) && !hasRivals(bus)) {
        tryCuts(bus);
      }
    }
  }

  private void trySwaps(List<Port> ports) {
    for (int i = 0; i < ports.size(); i++) {
      Port one = ports.get(i);
      for (Port other : ports.subList(i + 1, ports.size())) {
        if (one.width() == other.width()
            && sheet.isTouched(one.at())
            && sheet.isTouched(other.at())
            && suspects.hasEither(sheet, one, other)) {
          List<Object> text = List.of("Swap the wires of ", one, " and ", other);
          trials.attempt(
              new Draft(sheet).move(one, other.at()).move(other, one.at()).as(one.at(), text));
        }
      }
    }
  }

  private void tryRewiring(Port port) {
    if (!suspects.has(sheet, port)) {
      return;
    }
    Bus bus = sheet.busAt(port.at());
    if (sheet.isTouched(port.at())) {
      trials.attempt(new Draft(sheet).disconnect(port).as(port.at(), "Disconnect ", port));
    }
    String instead = isDriven(sheet, bus) ? " instead" : "";
    for (Port source : sourcesFor(port.at(), port.width())) {
      if (trials.wants(sheet.circuit(), port.at())
          && suspects.has(sheet, port)
          && !carries(bus, source)) {
        List<Object> text = List.of("Connect ", port, " to ", source, instead);
        trials.attempt(new Draft(sheet).move(port, source.at()).as(port.at(), text));
      }
    }
  }

  private void tryFurtherInput(Component gate) {
    int inputs = sheet.portsOf(gate).size() - 1;
    if (inputs >= MAX_GATE_INPUTS || !suspects.has(sheet, gate)) {
      return;
    }
    for (Port source : sourcesFor(gate.at(), gate.width(1))) {
      for (boolean negated : List.of(false, true)) {
        if (trials.wants(sheet.circuit(), gate.at()) && suspects.has(sheet, gate)) {
          Map<String, String> wider =
              Map.of(
                  "inputs", String.valueOf(inputs + 1), "negate" + inputs, String.valueOf(negated));
          List<Object> text =
              List.of(
                  "Give ",
                  gate,
                  " one more input",
                  negated ? ", with a bubble," : "",
                  " from ",
                  source);
          trials.attempt(
              new Draft(sheet).replace(gate, gate.name(), wider, source.at()).as(gate.at(), text));
        }
      }
    }
  }

  private void tryDriving(Bus bus) {
    if (!bus.clashes() && (!isOneInput(bus) || mayFloat(bus))) {
      Point at = bus.ports().get(0).at();
      tryJoining(() -> new Draft(sheet), bus, at, at, List.of("Connect the wire at ", at));
    }
  }

  /** Two wires that should only cross may have been joined. */
  private void tryUncrossing(Bus bus) {
    List<Wire> wires = wiresOfBus.getOrDefault(bus, List.of());
    Map<Point, List<Wire>> ending =
        wires.stream()
            .collect(Collectors.groupingBy(Wire::to, LinkedHashMap::new, Collectors.toList()));
    Map<Point, List<Wire>> starting = wires.stream().collect(Collectors.groupingBy(Wire::from));
    ending.forEach(
        (at, before) -> {
          List<Wire> after = starting.getOrDefault(at, List.of());
          if (before.size() == 2 && after.size() == 2) {
            Draft draft = new Draft(sheet);
            for (Wire first : before) {
              after.stream()
                  .filter(second -> second.isLevel() == first.isLevel())
                  .forEach(
                      second ->
                          draft
                              .remove(first)
                              .remove(second)
                              .add(new Wire(first.from(), second.to())));
            }
            trials.attempt(draft.as(at, "Let the wires at ", at, " cross without a junction"));
          }
        });
  }

  private void tryCuts(Bus bus) {
    if (isOneInput(bus) && !bus.clashes() && !hasRivals(bus)) {
      return;
    }
    Set<List<Integer>> seen = new HashSet<>();
    for (Wire wire : wiresOfBus.getOrDefault(bus, List.of())) {
      Point middle =
          new Point((wire.from().x() + wire.to().x()) / 2, (wire.from().y() + wire.to().y()) / 2);
      List<Object> cut = List.of("Remove the wire from ", wire.from(), " to ", wire.to());
      tryCut(bus, () -> new Draft(sheet).remove(wire), middle, cut, seen);
    }
    for (Port port : bus.ports()) {
      if (port.owner().is("Tunnel")) {
        tryCut(
            bus,
            () -> new Draft(sheet).remove(port.owner()),
            port.at(),
            List.of("Remove ", port.owner()),
            seen);
      }
    }
  }

  /** The cut alone, and then with another source for the side that it leaves without one. */
  private void tryCut(
      Bus bus, Supplier<Draft> cut, Point at, List<Object> text, Set<List<Integer>> seen) {
    if (!suspects.has(sheet, bus)) {
      return;
    }
    Change alone = cut.get().as(at, text);
    Sheet after = trials.sheetAfter(alone);
    List<Point> ends =
        bus.ports().stream().filter(port -> !port.owner().is("Tunnel")).map(Port::at).toList();
    List<Bus> sides = ends.stream().map(after::busAt).distinct().toList();
    if (sides.size() < 2
        || !seen.add(ends.stream().map(after::busAt).map(sides::indexOf).toList())) {
      return;
    }
    List<Bus> orphans = sides.stream().filter(side -> !isDriven(after, side)).toList();
    if (sides.size() == 2 && orphans.stream().anyMatch(WireChanges::isOneInput)) {
      // Rewiring that input does the same.
      return;
    }
    trials.attempt(alone);
    for (Bus orphan : orphans) {
      Point end = orphan.ports().get(0).at();
      tryJoining(cut, orphan, end, at, List.of(text, ", and connect the wire at ", end));
    }
  }

  private void tryJoining(
      Supplier<Draft> start, Bus orphan, Point end, Point place, List<Object> text) {
    int width = orphan.nets().length;
    for (Port source : sourcesFor(end, width)) {
      if (trials.wants(sheet.circuit(), place) && !carries(sheet.busAt(end), source)) {
        trials.attempt(start.get().join(end, source.at(), width).as(place, text, " to ", source));
      }
    }
  }

  /** The nearest first, since a slip of the hand is most likely. */
  private List<Port> sourcesFor(Point place, int width) {
    return sources.stream()
        .filter(source -> sheet.busAt(source.at()).nets().length == width)
        .sorted(Comparator.comparingInt(source -> distance(source.at(), place)))
        .toList();
  }

  private static int distance(Point a, Point b) {
    return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
  }

  private boolean carries(Bus bus, Port source) {
    return Arrays.equals(bus.nets(), sheet.busAt(source.at()).nets());
  }

  private boolean hasRivals(Bus bus) {
    return Arrays.stream(bus.nets()).anyMatch(net -> sheet.driverCount(net) > 1);
  }

  private static boolean isDriven(Sheet sheet, Bus bus) {
    return Arrays.stream(bus.nets()).anyMatch(net -> sheet.driverCount(net) > 0);
  }

  /** Transistors and controlled buffers share a wire, so theirs may lack one more driver. */
  private static boolean mayFloat(Bus bus) {
    List<Port> drivers = bus.ports().stream().filter(Port::drives).toList();
    return !drivers.isEmpty()
        && drivers.stream().noneMatch(port -> port.role() == Port.Role.DRIVES);
  }

  /** Whether all that the wire feeds is a single port. */
  private static boolean isOneInput(Bus bus) {
    List<Port> fed =
        bus.ports().stream().filter(port -> !port.drives() && !port.owner().is("Tunnel")).toList();
    return fed.size() == 1 && onlyReads(fed.get(0));
  }

  private static boolean onlyReads(Port port) {
    return port.role() == Port.Role.READS;
  }
}
