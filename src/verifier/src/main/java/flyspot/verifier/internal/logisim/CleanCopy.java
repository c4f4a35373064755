package flyspot.verifier.internal.logisim;

import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What Logisim is given in place of the user's file: only the checked circuits, written anew. Parts
 * are found again by place, because Logisim-evolution rewrites labels.
 *
 * <p>A part with no path to a watched output is left out. A tunnel of its own stands at each of its
 * ports, since a port counts for its wire even if it does nothing.
 *
 * @param circuits the parts of each circuit in the order of the XML; the last is under test
 */
record CleanCopy(
    String file,
    String xml,
    int stepLimit,
    List<List<Placed>> circuits,
    List<Terminal> inputs,
    List<Terminal> outputs)
    implements Serializable {

  /** Logisim is told to stop after this many steps, so that we can look at the time. */
  static final int STEPS_AT_A_TIME = 100;

  /** Parts that only show something, and run no code of their own for it. */
  private static final Set<String> PLAIN_DISPLAYS =
      Set.of(
          "Probe",
          "LED",
          "RGBLED",
          "LedBar",
          "7-Segment Display",
          "Hex Digit Display",
          "DotMatrix");

  /**
   * A part, with what a message needs to name it.
   *
   * @param kind empty for a subcircuit
   * @param matters whether it counts for the state
   */
  record Placed(String kind, int x, int y, boolean matters, String description)
      implements Serializable {
    static Placed of(Component part, Layout layout) {
      return new Placed(
          part.isSubcircuit() ? "" : part.name(),
          part.at().x(),
          part.at().y(),
          layout.matters(part),
          "the " + part + " of line " + part.line());
    }
  }

  /** An input or output of the circuit under test. */
  record Terminal(Placed placed, Connector.Kind kind, int width, long initial)
      implements Serializable {}

  static CleanCopy of(Design design) {
    Layout layout = Layout.of(design);
    return new CleanCopy(
        design.file().name(),
        new Writer(layout).write(),
        design.file().stepLimit(),
        design.circuits().stream()
            .map(
                circuit ->
                    kept(circuit, layout).stream().map(part -> Placed.of(part, layout)).toList())
            .toList(),
        terminals(design.top().inputConnectors(), layout),
        terminals(design.top().outputConnectors(), layout));
  }

  private static List<Terminal> terminals(List<Connector> connectors, Layout layout) {
    return connectors.stream()
        .map(c -> new Terminal(Placed.of(c.part(), layout), c.kind(), c.width(), c.initial()))
        .toList();
  }

  private static List<Component> kept(Circuit circuit, Layout layout) {
    return circuit.components().stream().filter(part -> isKept(part, circuit, layout)).toList();
  }

  private static boolean isKept(Component part, Circuit circuit, Layout layout) {
    return layout.matters(part)
        || Sheet.isPassive(part)
        || Connector.of(part).isPresent()
        || (!part.isSubcircuit()
            && PLAIN_DISPLAYS.contains(part.name())
            && layout.sheetOf(circuit).knowsPortsOf(part));
  }

  private static final class Writer {
    private static final int STAND_IN_LETTERS = 30;
    private static final Set<String> SYMBOL_SHAPES =
        Set.of("circ-port", "circ-anchor", "circ-origin");
    private static final Set<String> SYMBOL_ATTRIBUTES =
        Set.of("appearance", "circuitnamedbox", "circuitnamedboxfixedsize");

    private final Layout layout;
    private final Design design;
    private final StringBuilder xml = new StringBuilder();
    private final List<String> libraries = new ArrayList<>(List.of("#Wiring", "#Base"));
    private final Map<Circuit, String> names = new HashMap<>();

    private final Set<String> taken = new HashSet<>();

    Writer(Layout layout) {
      this.layout = layout;
      this.design = layout.design();
    }

    String write() {
      xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
      open("project", Map.of("source", design.file().version().text(), "version", "1.0"));
      design.circuits().stream()
          .flatMap(circuit -> kept(circuit, layout).stream())
          .filter(part -> !part.isSubcircuit())
          .map(Component::library)
          .distinct()
          .filter(library -> !libraries.contains(library))
          .forEach(libraries::add);
      libraries.forEach(
          name -> empty("lib", Map.of("desc", name, "name", "" + libraries.indexOf(name))));
      open("options", Map.of());
      attribute("gateUndefined", design.file().openInputsAreErrors() ? "error" : "ignore");
      attribute("simlimit", String.valueOf(STEPS_AT_A_TIME + 1));
      close("options");
      design.circuits().forEach(circuit -> names.put(circuit, freeName(circuit.name())));
      // Logisim's own thread starts on the main circuit, so that is an empty one.
      String idle = freeName("idle");
      empty("main", Map.of("name", idle));
      design.circuits().forEach(this::circuit);
      empty("circuit", Map.of("name", idle));
      close("project");
      return xml.toString();
    }

    /** Libraries may repeat a name. The length is kept, since a box's width can depend on it. */
    private String freeName(String wanted) {
      String name = wanted;
      for (int i = 0; name.isEmpty() || !taken.add(name); i++) {
        String stem = "c" + i;
        name = stem + "x".repeat(Math.max(0, wanted.length() - stem.length()));
      }
      return name;
    }

    private void circuit(Circuit circuit) {
      open("circuit", Map.of("name", names.getOrDefault(circuit, "")));
      circuit
          .attributes()
          .forEach(
              (name, value) -> {
                if (SYMBOL_ATTRIBUTES.contains(name)) {
                  attribute(name, value);
                }
              });
      if (!circuit.symbolShapes().isEmpty()) {
        open("appear", Map.of());
        for (XmlElement shape : circuit.symbolShapes()) {
          if (SYMBOL_SHAPES.contains(shape.name())) {
            empty(shape.name(), shape.attributes());
          }
        }
        close("appear");
      }
      kept(circuit, layout).forEach(this::component);
      standIns(circuit);
      circuit.wires().forEach(w -> empty("wire", Map.of("from", "" + w.from(), "to", "" + w.to())));
      close("circuit");
    }

    private void standIns(Circuit circuit) {
      Set<List<Object>> placed = new HashSet<>();
      Set<String> labels = new HashSet<>();
      circuit.components().forEach(part -> labels.add(part.label().trim()));
      for (Component part : circuit.components()) {
        for (Port port :
            isKept(part, circuit, layout)
                ? List.<Port>of()
                : layout.sheetOf(circuit).portsOf(part)) {
          if (port.width() > 0 && placed.add(List.of(port.at(), port.width()))) {
            // Logisim-evolution moves a part that has the outline of another, so lengths differ.
            String label = "port" + placed.size() + "x".repeat(2 * port.width() + STAND_IN_LETTERS);
            while (!labels.add(label)) {
              label += "x";
            }
            open("comp", Map.of("loc", port.at().toString(), "name", "Tunnel", "lib", "0"));
            attribute("label", label);
            attribute("width", String.valueOf(port.width()));
            close("comp");
          }
        }
      }
    }

    private void component(Component part) {
      String at = part.at().toString();
      open(
          "comp",
          part.isSubcircuit()
              ? Map.of("loc", at, "name", names.getOrDefault(design.subcircuit(part), ""))
              : Map.of(
                  "loc", at, "name", part.name(), "lib", "" + libraries.indexOf(part.library())));
      attributesOf(part).forEach(this::attribute);
      close("comp");
    }

    private static Map<String, String> attributesOf(Component part) {
      Map<String, String> attributes = new TreeMap<>(part.attributes());
      attributes.keySet().removeIf(name -> name.endsWith("font") || name.equals("filePath"));
      if (!part.is("Pin") && !part.is("Tunnel")) {
        attributes.remove("label");
      }
      Parts.of(part).ifPresent(kind -> kind.spellOut(part, attributes));
      return attributes;
    }

    private void attribute(String name, String value) {
      if (value.contains("\n")) {
        xml.append("<a name=\"").append(Text.xml(name)).append("\">").append(Text.xml(value));
        close("a");
      } else {
        empty("a", Map.of("name", name, "val", value));
      }
    }

    private void open(String tag, Map<String, String> attributes) {
      xml.append('<').append(tag);
      attributes.forEach((name, value) -> xml.append(" " + name + "=\"" + Text.xml(value) + "\""));
      xml.append(">\n");
    }

    private void close(String tag) {
      xml.append("</").append(tag).append(">\n");
    }

    private void empty(String tag, Map<String, String> attributes) {
      open(tag, attributes);
      close(tag);
    }
  }
}
