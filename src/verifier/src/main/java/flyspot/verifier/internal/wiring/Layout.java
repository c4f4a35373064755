package flyspot.verifier.internal.wiring;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sheets of a design, and which of its parts the watched outputs depend on. */
public final class Layout {
  /** The most bits of wire, memory and ports. */
  public static final int MAX_SIZE = 1_000_000;

  private final Design design;
  private final Map<Circuit, Sheet> sheets = new LinkedHashMap<>();
  private final InstantPaths paths;
  private final Cone cone;
  private final boolean keepsAll;
  private int size;

  /** A sheet serves every design that gives its circuit the same subcircuits. */
  private static final class LastSheet {
    private List<Circuit> subcircuits = List.of();
    private @Nullable Sheet sheet;

    synchronized Sheet of(Design design, Circuit circuit) {
      List<Circuit> now =
          circuit.components().stream()
              .filter(Component::isSubcircuit)
              .map(design::subcircuit)
              .toList();
      if (sheet == null || !now.equals(subcircuits)) {
        sheet = new Sheet(design, circuit, Layout::symbolOf);
        subcircuits = now;
      }
      return sheet;
    }
  }

  private Layout(Design design, boolean keepsAll) {
    this.keepsAll = keepsAll;
    this.design = design;
    for (Circuit circuit : design.circuits()) {
      Sheet sheet = circuit.derived().get(LastSheet.class, LastSheet::new).of(design, circuit);
      size += sheet.size() + sheet.netCount();
      if (size > MAX_SIZE) {
        throw tooLarge(design);
      }
      sheets.put(circuit, sheet);
    }
    paths = new InstantPaths(design, sheets.values(), this::pinBehind);
    cone = new Cone(design, sheets, this::pinBehind, paths);
  }

  public static Layout of(Design design) {
    return design.derived().get(Layout.class, () -> new Layout(design, false));
  }

  /** A layout in which every part matters that may drive a wire, whatever that leads to. */
  public static Layout whole(Design design) {
    return new Layout(design, true);
  }

  public static BadInputException tooLarge(Design design) {
    return design.fault("is larger than the limit of " + MAX_SIZE + " bits of wire and ports");
  }

  public Design design() {
    return design;
  }

  public Sheet sheetOf(Circuit circuit) {
    return Objects.requireNonNull(sheets.get(circuit));
  }

  private static Symbol symbolOf(Circuit circuit) {
    return circuit.derived().get(Symbol.class, () -> Symbol.of(circuit));
  }

  /** The pin behind a port of a subcircuit. */
  public Component pinBehind(Port port) {
    return symbolOf(design.subcircuit(port.owner())).terminals().get(port.index()).pin();
  }

  /** Whether a change may come back to its wire without waiting for a clock. */
  public boolean hasLoop() {
    return paths.hasLoop();
  }

  /** Whether the timing of subcircuits at power-on may decide if a slow loop comes to rest. */
  public boolean hasSlowLoopAndSubcircuit() {
    return paths.hasSlowLoop() && partsThatMatter().stream().anyMatch(Component::isSubcircuit);
  }

  /** The parts of the top circuit whose change can reach the clock port of a memory part. */
  public Set<Component> clocking() {
    return paths.clocking(this::matters);
  }

  /** Those whose change can alter at once what a memory part, or a loop of gates, holds. */
  public Set<Component> triggering() {
    return paths.triggering(this::matters);
  }

  /** Whether a part has a path to a watched output or to a loop, in any use of its circuit. */
  public boolean matters(Component part) {
    return cone.holds(part) || (keepsAll && mayDrive(part));
  }

  private boolean mayDrive(Component part) {
    return part.isSubcircuit()
        || sheets.values().stream()
            .filter(sheet -> sheet.knowsPortsOf(part))
            .allMatch(sheet -> sheet.portsOf(part).stream().anyMatch(Port::drives));
  }

  /** The parts with a path to a watched output. */
  public List<Component> partsThatMatter() {
    return design.components().stream().filter(this::matters).toList();
  }

  /** The parts with unknown ports that were taken to have no path to a watched output. */
  public List<Component> unknownPartsLeftOut() {
    return sheets.values().stream()
        .flatMap(
            sheet ->
                sheet.circuit().components().stream().filter(part -> !sheet.knowsPortsOf(part)))
        .filter(part -> !matters(part))
        .toList();
  }

  /**
   * A fault that names the first attribute of unknown meaning, among those of the circuits, their
   * wiring, and the parts that matter.
   */
  public Optional<BadInputException> unknownAttribute() {
    for (Circuit circuit : design.circuits()) {
      Optional<String> name = Parts.strangeAttribute(circuit);
      if (name.isPresent()) {
        String place = "circuit '" + circuit.name() + "'";
        return Optional.of(
            new BadInputException(circuit.file().name(), place, unknown(name.get(), circuit)));
      }
      for (Component part : circuit.components()) {
        boolean counts = matters(part) || part.is("Pin") || Sheet.isPassive(part);
        name = counts ? sheetOf(circuit).strangeAttributeOf(part) : Optional.empty();
        if (name.isPresent() && sheetOf(circuit).knowsPortsOf(part)) {
          return Optional.of(part.fault(unknown(name.get(), circuit)));
        }
      }
    }
    return Optional.empty();
  }

  private static String unknown(String attribute, Circuit circuit) {
    return "has the attribute '"
        + attribute
        + "' of "
        + circuit.file().version()
        + ", whose meaning is not known here";
  }
}
