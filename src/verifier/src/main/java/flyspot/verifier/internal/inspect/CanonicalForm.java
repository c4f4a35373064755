package flyspot.verifier.internal.inspect;

import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Writes down where a design's parts and wires lie. The netlist would not do: students who find the
 * same equations by themselves get the same netlist, but never the same sheet.
 */
final class CanonicalForm {
  // What only changes the look, and what releases of Logisim spell differently or save by default.
  private static final Set<String> IGNORED =
      Set.of("appearance", "radix", "color", "offcolor", "bg", "output", "type", "showInTab");
  private static final Set<String> DEFAULTS =
      Set.of("facing=east", "width=1", "trigger=rising", "out=01");

  private CanonicalForm() {}

  static String of(Design design) {
    Map<Circuit, String> digests = new HashMap<>();
    String form = "";
    for (Circuit circuit : design.circuits()) {
      form = sheet(design, circuit, digests);
      digests.put(
          circuit, UUID.nameUUIDFromBytes(form.getBytes(StandardCharsets.UTF_8)).toString());
    }
    return form;
  }

  private static String sheet(Design design, Circuit circuit, Map<Circuit, String> digests) {
    List<Component> parts = new ArrayList<>(circuit.components());
    parts.sort(Circuit.DOWNWARD.thenComparing(part -> part.isSubcircuit() ? "" : part.name()));
    Point origin = parts.isEmpty() ? Point.ORIGIN : parts.get(0).at();
    Map<String, Integer> tunnels = new HashMap<>();
    StringBuilder form = new StringBuilder();
    for (Component part : parts) {
      form.append(part.at().minus(origin));
      if (part.isSubcircuit()) {
        form.append(Objects.requireNonNull(digests.get(design.subcircuit(part))));
      } else if (part.is("Tunnel")) {
        // A tunnel's label is wiring: which tunnels share one counts, but not how it reads.
        form.append('T').append(tunnels.computeIfAbsent(part.label().strip(), l -> tunnels.size()));
      } else if (part.is("Pin")) {
        form.append(part.isOutputPin() ? "out" : "in").append(part.width(1));
      } else {
        form.append(part.name()).append(attributes(part));
      }
      form.append('\n');
    }
    appendWires(circuit, origin, true, form);
    appendWires(circuit, origin, false, form);
    return form.toString();
  }

  private static Map<String, String> attributes(Component part) {
    Map<String, String> kept = new TreeMap<>(part.attributes());
    kept.entrySet()
        .removeIf(
            a ->
                a.getKey().startsWith("label")
                    || IGNORED.contains(a.getKey())
                    || DEFAULTS.contains(a.getKey() + "=" + a.getValue())
                    || (a.getKey().startsWith("negate") && a.getValue().equals("false")));
    // Saving writes these out or leaves them out by release, and the wires show them anyway.
    kept.remove("inputs");
    kept.remove("size");
    return kept;
  }

  /** Wires in line are joined first, since Logisim cuts and joins them anew when it saves. */
  private static void appendWires(
      Circuit circuit, Point origin, boolean level, StringBuilder form) {
    record Stretch(int line, int start, int end) {}
    List<Stretch> stretches = new ArrayList<>();
    for (Circuit.Wire wire : circuit.wires()) {
      Point from = wire.from().minus(origin);
      Point to = wire.to().minus(origin);
      if (wire.isLevel() == level) {
        stretches.add(
            level
                ? new Stretch(from.y(), from.x(), to.x())
                : new Stretch(from.x(), from.y(), to.y()));
      }
    }
    stretches.sort(Comparator.comparingInt(Stretch::line).thenComparingInt(Stretch::start));
    int next = 0;
    while (next < stretches.size()) {
      Stretch first = stretches.get(next++);
      int end = first.end;
      while (next < stretches.size()
          && stretches.get(next).line == first.line
          && stretches.get(next).start <= end) {
        end = Math.max(end, stretches.get(next++).end);
      }
      form.append(level ? '-' : '|').append(first.line).append(':');
      form.append(first.start).append(':').append(end).append('\n');
    }
  }
}
