package flyspot.verifier.internal.repair;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How a repair names ports and wires. */
final class Words {
  private Words() {}

  /** Turns the ports, parts and points among some words into a finding's places. */
  static Object placed(Object piece, Circuit circuit) {
    if (piece instanceof List<?> pieces) {
      return pieces.stream().map(inner -> placed(inner, circuit)).toList();
    }
    if (piece instanceof Port port) {
      return placed(of(port), circuit);
    }
    if (piece instanceof Point point) {
      return circuit.placeOf(point);
    }
    return piece instanceof Component part ? circuit.placeOf(part) : piece;
  }

  /** Such as "the input at (740,760) of AND Gate at (780,750)". */
  private static Object of(Port port) {
    Component part = port.owner();
    if (part.is("Pin") || part.is("Tunnel") || part.is("Clock") || part.is("Constant")) {
      return part;
    }
    String noun =
        switch (port.name()) {
          case CLOCK -> "clock";
          case CLEAR -> "reset";
          case PRESET -> "preset";
          case ENABLE -> "enable";
          case SELECT -> "select input";
          case INVERSE -> "inverse output";
          case WIRE, ARM -> "end";
          default -> port.drives() ? "output" : "input";
        };
    return List.of(
        "the " + noun, port.at().equals(part.at()) ? "" : List.of(" at ", port.at()), " of ", part);
  }

  /** The port by which a wire is best known: its driver, else a tunnel, else a splitter's end. */
  static Optional<Port> sourceOf(Bus bus) {
    return bus.ports().stream()
        .filter(port -> port.role() != Port.Role.READS)
        .min(
            Comparator.comparing((Port port) -> !port.drives())
                .thenComparing(port -> !port.owner().is("Tunnel")));
  }
}
