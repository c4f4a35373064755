package flyspot.verifier.internal.logisim;

import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.XmlElement;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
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
 * @param circuits the parts of each circuit in the order of the XML; the last is under test
 */
record CleanCopy(
    String file,
    String xml,
    int stepLimit,
    List<List<Placed>> circuits,
    List<Placed> inputs,
    List<Placed> outputs)
    implements Serializable {

  /** Logisim is told to stop after this many steps, so that we can look at the time. */
  static final int STEPS_AT_A_TIME = 100;

  /** A part, with what a message needs to name it. The kind is empty for a subcircuit. */
  record Placed(String kind, int x, int y, int width, String description) implements Serializable {
    static Placed of(Component part) {
      return new Placed(
          part.isSubcircuit() ? "" : part.name(),
          part.at().x(),
          part.at().y(),
          part.is("Pin") ? part.width(1) : 0,
          "the " + part + " of line " + part.line());
    }
  }

  static CleanCopy of(Design design) {
    return new CleanCopy(
        design.file().name(),
        new Writer(design).write(),
        design.file().stepLimit(),
        design.circuits().stream().map(circuit -> placed(circuit.components())).toList(),
        placed(design.top().inputs()),
        placed(design.top().outputs()));
  }

  private static List<Placed> placed(List<Component> parts) {
    return parts.stream().map(Placed::of).toList();
  }

  private static final class Writer {
    private static final Set<String> SYMBOL_SHAPES =
        Set.of("circ-port", "circ-anchor", "circ-origin");
    private static final Set<String> SYMBOL_ATTRIBUTES =
        Set.of("appearance", "circuitnamedbox", "circuitnamedboxfixedsize");

    private final Design design;
    private final StringBuilder xml = new StringBuilder();
    private final List<String> libraries = new ArrayList<>(List.of("#Wiring", "#Base"));
    private final Map<Circuit, String> names = new HashMap<>();

    private final Set<String> taken = new HashSet<>();

    Writer(Design design) {
      this.design = design;
    }

    String write() {
      xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
      open("project", Map.of("source", design.file().version().text(), "version", "1.0"));
      for (Component part : design.components()) {
        if (!part.isSubcircuit() && !libraries.contains(part.library())) {
          libraries.add(part.library());
        }
      }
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
      circuit.components().forEach(this::component);
      circuit.wires().forEach(w -> empty("wire", Map.of("from", "" + w.from(), "to", "" + w.to())));
      close("circuit");
    }

    private void component(Component part) {
      if (part.is("POR") || (part.is("Random") && part.bits("seed", 0) == 0)) {
        throw part.fault("depends on the time of day, so no run of it can be repeated");
      }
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
      if (part.is("Pin")) {
        // Every version reads the old words; only 4.x reads the new ones.
        String behavior = part.pinBehavior();
        attributes.keySet().removeAll(Set.of("type", "behavior", "initial"));
        attributes.put("output", String.valueOf(part.isOutputPin()));
        attributes.put("tristate", String.valueOf(behavior.equals("tristate")));
        attributes.put(
            "pull", behavior.startsWith("pull") ? behavior.substring("pull".length()) : "none");
      } else if (part.is("Clock")) {
        attributes.keySet().retainAll(Set.of("facing"));
      } else if (part.is("Multiplexer") || part.is("Demultiplexer")) {
        attributes.put("enable", String.valueOf(part.hasEnable()));
      } else if (!part.is("Tunnel")) {
        attributes.remove("label");
      }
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
