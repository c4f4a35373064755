package flyspot.verifier.internal.repair;

import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Circuit.Wire;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One change to a circuit, which holds in every use of it.
 *
 * @param at the part, port or wire that is changed
 * @param advice what to do
 */
public record Change(Circuit circuit, Point at, Finding advice, Circuit changed) {
  /** The same design with this change. */
  Design applyTo(Design design) {
    return design.replacing(circuit, changed);
  }

  /** A circuit while it is being changed. Whatever is not rewired stays connected as it was. */
  static final class Draft {
    /** Beyond the coordinates that a file can have. */
    private static final int OFF_THE_SHEET = 20_000_000;

    private static final int SPACING = 1000;

    private final Sheet sheet;
    private final List<Component> parts;
    private final List<Wire> wires;
    private final IdentityHashMap<Component, List<Point>> ports = new IdentityHashMap<>();
    private int freePlaces;

    Draft(Sheet sheet) {
      this.sheet = sheet;
      parts = new ArrayList<>(sheet.circuit().components());
      wires = new ArrayList<>(sheet.circuit().wires());
    }

    Draft move(Port port, Point place) {
      List<Port> all = sheet.portsOf(port.owner());
      ports.computeIfAbsent(port.owner(), this::placesOf).set(all.indexOf(port), place);
      return this;
    }

    Draft disconnect(Port port) {
      return move(port, freePlace());
    }

    /** Puts a part of another kind or setting on the same wires, and its further ports on these. */
    Draft replace(Component part, String kind, Map<String, String> settings, Point... further) {
      List<Point> places = placesOf(part);
      places.addAll(List.of(further));
      ports.put(exchange(part, kind, settings), places);
      return this;
    }

    /** The same with the ports where the new shape has them, on a wire or not. */
    Draft reshape(Component part, String kind, Map<String, String> settings) {
      exchange(part, kind, settings);
      return this;
    }

    /** Puts a NOT gate between a port and its wire. */
    Draft invert(Port port) {
      Point between = freePlace();
      Component gate =
          add("#Gates", "NOT Gate", freePlace(), Map.of("width", String.valueOf(port.width())));
      ports.put(gate, port.drives() ? List.of(port.at(), between) : List.of(between, port.at()));
      return move(port, between);
    }

    Draft join(Point one, Point other, int width) {
      // No file can hold this label.
      Map<String, String> tunnel = Map.of("label", "new\0wire", "width", String.valueOf(width));
      add("#Wiring", "Tunnel", one, tunnel);
      add("#Wiring", "Tunnel", other, tunnel);
      return this;
    }

    Draft remove(Wire wire) {
      wires.remove(wire);
      return this;
    }

    Draft remove(Component part) {
      parts.remove(part);
      return this;
    }

    Draft add(Wire wire) {
      wires.add(wire);
      return this;
    }

    /** The advice is words, with ports, parts and points among them. */
    Change as(Point at, Object... advice) {
      Circuit circuit = sheet.circuit();
      return new Change(
          circuit,
          at,
          Kind.REPAIR.of(Words.placed(List.of(advice), circuit)),
          circuit.changed(parts, wires, ports));
    }

    private Component exchange(Component part, String kind, Map<String, String> settings) {
      Map<String, String> attributes = new HashMap<>(part.attributes());
      attributes.putAll(settings);
      Component other =
          new Component(
              part.file(),
              part.line(),
              part.version(),
              part.library(),
              kind,
              part.at(),
              attributes);
      parts.set(parts.indexOf(part), other);
      return other;
    }

    private Component add(String library, String kind, Point at, Map<String, String> attributes) {
      CircFile file = sheet.circuit().file();
      Component part = new Component(file.name(), 0, file.version(), library, kind, at, attributes);
      parts.add(part);
      return part;
    }

    private List<Point> placesOf(Component part) {
      return sheet.portsOf(part).stream()
          .map(Port::at)
          .collect(Collectors.toCollection(ArrayList::new));
    }

    private Point freePlace() {
      return new Point(OFF_THE_SHEET, SPACING * freePlaces++);
    }
  }
}
