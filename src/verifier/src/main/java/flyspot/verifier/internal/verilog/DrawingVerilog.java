package flyspot.verifier.internal.verilog;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.builtin.Netlist;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.wiring.Behaviours;
import flyspot.verifier.internal.wiring.Layout;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A drawing as Verilog-2005, with the modules of its subcircuits before its own. */
public final class DrawingVerilog {
  /**
   * A port's default holds only if nothing drives it, so open inputs need a module of their own.
   */
  private record Use(Circuit circuit, Set<Component> openPins) {}

  private static final String FLOATING_CAUTION =
      "\n// Caution: some wires can float. A register here loads a floating input, where Logisim's"
          + "\n// may keep its value. Check with: flyspot verify THIS_FILE --spec DRAWING";

  final Layout layout;
  final Behaviours behaviours;
  private final Names moduleNames = new Names();
  private final Map<Use, ModuleText> modules = new LinkedHashMap<>();
  private final Set<Circuit> withClockParts = new HashSet<>();

  private DrawingVerilog(Design design, Deadline deadline) {
    layout = Layout.of(design);
    behaviours = new Behaviours(design, View.TWO_VALUED);
    // This refuses what the simulator would.
    Netlist.of(design, deadline);
    for (Circuit circuit : design.circuits()) {
      if (circuit.components().stream()
          .anyMatch(
              part ->
                  layout.matters(part)
                      && (part.is("Clock")
                          || (part.isSubcircuit() && hasClockParts(design.subcircuit(part)))))) {
        withClockParts.add(circuit);
      }
    }
  }

  public static String of(Design design, Deadline deadline) {
    DrawingVerilog file = new DrawingVerilog(design, deadline);
    file.moduleOf(design.top(), Set.of());
    String fileName = design.file().name().replaceAll("(?s).*[/\\\\]", "");
    String body =
        file.modules.values().stream().map(ModuleText::text).collect(Collectors.joining("\n"));
    boolean mayStoreFloating = body.contains("'bz") && body.contains("always @");
    return Names.comment(
            "The circuit '" + design.top().name() + "' of " + fileName + ", written by Flyspot.")
        + (mayStoreFloating ? FLOATING_CAUTION : "")
        + "\n\n"
        + body;
  }

  ModuleText moduleOf(Circuit circuit, Set<Component> openPins) {
    Use use = new Use(circuit, openPins);
    ModuleText module = modules.get(use);
    if (module == null) {
      module = new ModuleText(this, circuit, openPins, moduleNames.of(circuit.name()));
      modules.put(use, module);
    }
    return module;
  }

  boolean hasClockParts(Circuit circuit) {
    return withClockParts.contains(circuit);
  }
}
