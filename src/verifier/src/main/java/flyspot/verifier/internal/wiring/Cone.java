package flyspot.verifier.internal.wiring;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The parts that the watched outputs depend on, found by following wires backward. A circuit is
 * judged once for all its uses. Every loop counts too, with all that feeds it, since Logisim stops
 * if one oscillates.
 */
final class Cone {
  /** How far from its anchor a part of unknown shape may have a port. */
  private static final int REACH = 300;

  /** The same for the floating-point parts, which are all small boxes. */
  private static final int SMALL_REACH = 40;

  /** Parts of unknown shape that are known to drive nothing. */
  private static final Set<String> DISPLAYS =
      Set.of("RGB Video", "Buzzer", "Digital Oscilloscope", "RGBLED", "RGB LED");

  private final Design design;
  private final Function<Port, Component> pinBehind;
  private final Map<Circuit, Search> searches = new HashMap<>();
  private final Set<Component> parts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Runnable> open = new ArrayDeque<>();

  Cone(
      Design design,
      Map<Circuit, Sheet> sheets,
      Function<Port, Component> pinBehind,
      InstantPaths paths) {
    this.design = design;
    this.pinBehind = pinBehind;
    sheets.forEach((circuit, sheet) -> searches.put(circuit, new Search(sheet)));
    design.watched().forEach(output -> searchOf(design.top()).add(output.part()));
    for (Circuit circuit : sheets.keySet()) {
      Search search = searchOf(circuit);
      paths.loopsIn(circuit).forEach(bus -> Arrays.stream(bus.nets()).forEach(search::reach));
      circuit.components().stream().filter(paths::holdsLoop).forEach(search::add);
    }
    do {
      followAll();
      sheets.keySet().forEach(circuit -> searchOf(circuit).addSuspects());
    } while (!open.isEmpty());
  }

  private void followAll() {
    while (!open.isEmpty()) {
      open.remove().run();
    }
  }

  boolean holds(Component part) {
    return parts.contains(part);
  }

  private Search searchOf(Circuit circuit) {
    return Objects.requireNonNull(searches.get(circuit));
  }

  /** The search in one circuit. */
  private final class Search {
    private final Sheet sheet;

    private final BitSet reached = new BitSet();

    /** For each input pin, how to go on from it in the uses of this circuit that matter. */
    private final IdentityHashMap<Component, List<Runnable>> exits = new IdentityHashMap<>();

    Search(Sheet sheet) {
      this.sheet = sheet;
    }

    void add(Component part) {
      if (!parts.add(part)) {
        return;
      }
      if (!sheet.knowsPortsOf(part)) {
        addAll();
        if (part.isSubcircuit()) {
          searchOf(design.subcircuit(part)).addAll();
        }
      } else if (part.isSubcircuit()) {
        enter(part);
      } else {
        sheet.portsOf(part).stream().filter(Port::reads).forEach(this::follow);
        open.addAll(exits.getOrDefault(part, List.of()));
      }
    }

    /** An unknown part may read any wire. */
    private void addAll() {
      open.add(() -> IntStream.range(0, sheet.netCount()).forEach(this::reach));
      open.add(() -> sheet.circuit().outputs().forEach(this::add));
    }

    private void enter(Component use) {
      Search inner = searchOf(design.subcircuit(use));
      for (Port port : sheet.portsOf(use)) {
        Component pin = pinBehind.apply(port);
        if (port.reads() && holds(pin)) {
          follow(port);
        } else if (port.reads()) {
          inner.exits.computeIfAbsent(pin, unused -> new ArrayList<>()).add(() -> follow(port));
        }
      }
    }

    private void follow(Port port) {
      Arrays.stream(sheet.busAt(port.at()).nets()).forEach(this::reach);
    }

    private void reach(int net) {
      if (!reached.get(net)) {
        reached.set(net);
        open.add(() -> sheet.driversOf(net).forEach(this::addDriver));
      }
    }

    private void addDriver(Port port) {
      add(port.owner());
      if (port.owner().isSubcircuit()) {
        searchOf(design.subcircuit(port.owner())).add(pinBehind.apply(port));
      }
    }

    /** Adds the unknown parts that lie near a wire which matters and may lack its driver. */
    void addSuspects() {
      List<Component> unknown =
          sheet.circuit().components().stream()
              .filter(part -> !sheet.knowsPortsOf(part) && !holds(part))
              .filter(part -> part.isSubcircuit() || !DISPLAYS.contains(part.name()))
              .toList();
      if (unknown.isEmpty()) {
        return;
      }
      Set<Point> places = new HashSet<>();
      sheet.buses().forEach(bus -> bus.ports().forEach(port -> places.add(port.at())));
      sheet.circuit().wires().forEach(wire -> places.addAll(List.of(wire.from(), wire.to())));
      places.removeIf(place -> sheet.busOn(place).filter(this::mayLackDriver).isEmpty());
      for (Component part : unknown) {
        if (places.stream().anyMatch(place -> isNear(part, place))) {
          add(part);
        }
      }
    }

    private boolean mayLackDriver(Bus bus) {
      return Arrays.stream(bus.nets())
          .anyMatch(
              net ->
                  reached.get(net)
                      && sheet.driversOf(net).stream()
                          .noneMatch(port -> port.role() == Role.DRIVES));
    }

    private static boolean isNear(Component part, Point place) {
      Point offset = place.minus(part.at());
      int reach = part.name().matches("FP.*|IntToFP") ? SMALL_REACH : REACH;
      // A subcircuit may be drawn in any size.
      return part.isSubcircuit() || Math.max(Math.abs(offset.x()), Math.abs(offset.y())) <= reach;
    }
  }
}
