package flyspot.verifier.internal.wiring;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.finding.Place;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the slips of wiring that make outputs float or clash, to explain a verdict of any engine.
 */
public final class WiringCheck {
  private static final int MAX_FINDINGS = 8;

  private final Design design;
  private final Layout layout;
  private final Behaviours behaviours;
  private final Map<Circuit, Boolean> outputsMayFloat = new HashMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  private WiringCheck(Design design) {
    this.design = design;
    layout = Layout.of(design);
    behaviours = new Behaviours(design, View.TWO_VALUED);
  }

  /** One finding for each slip. A circuit where an unknown part matters is passed over. */
  public static List<Finding> findings(Design design, Deadline deadline) {
    WiringCheck check = new WiringCheck(design);
    for (Circuit circuit : design.circuits()) {
      if (!deadline.left().isNegative()) {
        check.inspect(circuit);
      }
    }
    return List.copyOf(check.findings);
  }

  private void inspect(Circuit circuit) {
    Sheet sheet = layout.sheetOf(circuit);
    if (circuit.components().stream()
        .allMatch(part -> sheet.knowsPortsOf(part) || !layout.matters(part))) {
      findClashingWidths(sheet);
      findRivalDrivers(sheet);
      findLooseEnds(sheet);
    }
  }

  private void findClashingWidths(Sheet sheet) {
    for (Bus bus : sheet.buses()) {
      if (bus.clashes()) {
        List<Port> sized = bus.ports().stream().filter(port -> port.width() > 0).toList();
        Port a = sized.get(0);
        Port b = sized.stream().filter(port -> port.width() != a.width()).findFirst().orElseThrow();
        add(
            sheet,
            Kind.CLASHING_WIDTHS,
            bitsOf(a),
            placeOf(a, sheet),
            bitsOf(b),
            placeOf(b, sheet));
      }
    }
  }

  private void findRivalDrivers(Sheet sheet) {
    Port[] firstDrivers = new Port[sheet.netCount()];
    for (Bus bus : sheet.buses()) {
      for (Port port : bus.ports()) {
        if (port.role() != Role.DRIVES && (!port.drives() || mayFloat(sheet, port.owner()))) {
          continue;
        }
        for (int net : bus.nets()) {
          if (firstDrivers[net] != null) {
            add(sheet, Kind.TWO_DRIVERS, placeOf(firstDrivers[net], sheet), placeOf(port, sheet));
          }
          firstDrivers[net] = port;
        }
      }
    }
  }

  private boolean mayFloat(Sheet sheet, Component part) {
    return part.isSubcircuit()
        ? outputsMayFloat.computeIfAbsent(
            design.subcircuit(part),
            inner ->
                inner.components().stream()
                    .anyMatch(own -> isMeantToFloat(layout.sheetOf(inner), own)))
        : isMeantToFloat(sheet, part);
  }

  /** Whether a part can let a wire float although all its inputs are 0 or 1. */
  private boolean isMeantToFloat(Sheet sheet, Component part) {
    if (part.isSubcircuit()
        || sheet.portsOf(part).stream()
            .allMatch(port -> !port.drives() || port.role() == Role.DRIVES)) {
      return part.isSubcircuit();
    }
    try {
      return behaviours.of(sheet, part, port -> Contact.DRIVEN, Contact.DRIVEN).drives().stream()
          .anyMatch(drive -> !drive.levels().floating().isAlwaysZero());
    } catch (BadInputException unknown) {
      return true;
    }
  }

  private void findLooseEnds(Sheet sheet) {
    for (Bus bus : sheet.buses()) {
      boolean undriven =
          Arrays.stream(bus.nets())
              .anyMatch(net -> sheet.driverCount(net) == 0 && sheet.pull(net) == Level.FLOATING);
      for (Port port : bus.ports()) {
        Component part = port.owner();
        if (part.is("Pin") && bus.ports().size() == 1) {
          add(sheet, Kind.LOOSE_PIN, placeOf(port, sheet));
        } else if (undriven
            && port.role() == Role.READS
            && layout.matters(part)
            && sheet.isTouched(port.at())) {
          add(sheet, Kind.UNDRIVEN_WIRE, sheet.circuit().placeOf(port.at()), placeOf(port, sheet));
        }
      }
    }
  }

  private static String bitsOf(Port port) {
    return port.width() + (port.width() == 1 ? " bit" : " bits");
  }

  private static Place placeOf(Port port, Sheet sheet) {
    return sheet.circuit().placeOf(port.owner());
  }

  private void add(Sheet sheet, Kind kind, Object... facts) {
    if (findings.size() < MAX_FINDINGS) {
      findings.add(
          kind.of(Stream.concat(Stream.of(sheet.circuit().name()), Stream.of(facts)).toArray()));
    }
  }
}
