package flyspot.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes a synthetic Logisim circuit whose parts are joined by named tunnels. */
public final class CircSketch {
  private static final List<String> LIBRARIES =
      List.of("Wiring", "Gates", "Plexers", "Arithmetic", "Memory", "I/O");
  private static final int CELL = 600;

  private final String name;
  private final StringBuilder body = new StringBuilder();
  private int placed;
  private int x;
  private int y;

  public CircSketch(String name) {
    this.name = name;
  }

  /** A whole file; the first circuit is the main one. */
  public static String file(String version, CircSketch... circuits) {
    StringBuilder xml = new StringBuilder("<project source=\"" + version + "\" version=\"1.0\">\n");
    LIBRARIES.forEach(lib -> xml.append("<lib desc=\"#" + lib + "\" name=\"" + lib + "\"/>\n"));
    for (CircSketch circuit : circuits) {
      xml.append("<circuit name=\"" + circuit.name + "\">\n" + circuit.body + "</circuit>\n");
    }
    return xml + "</project>\n";
  }

  public byte[] bytes(String version) {
    return file(version, this).getBytes(StandardCharsets.UTF_8);
  }

  /** Puts a part on a free place. The kind is such as "Gates/AND Gate", an attribute "size=30". */
  public CircSketch part(String kind, String... attributes) {
    placed++;
    x = CELL * (1 + placed % 8);
    y = CELL * (1 + placed / 8);
    return beside(0, 0, kind, attributes);
  }

  /** Puts a part at an offset from the last one that had a free place. */
  public CircSketch beside(int dx, int dy, String kind, String... attributes) {
    String[] names = kind.split("/(?=[^/]*$)", 2);
    String library = names.length == 2 ? "lib=\"" + names[0] + "\" " : "";
    raw(
        "<comp "
            + library
            + "loc=\"("
            + place(dx, dy)
            + ")\" name=\""
            + names[names.length - 1]
            + "\">");
    return attributes(attributes).raw("</comp>\n");
  }

  public CircSketch attributes(String... attributes) {
    for (String attribute : attributes) {
      String[] pair = attribute.split("=", 2);
      String value = pair[1].contains("\n") ? ">" + pair[1] + "</a>" : " val=\"" + pair[1] + "\"/>";
      raw("<a name=\"" + pair[0] + "\"" + value);
    }
    return this;
  }

  public CircSketch raw(String xml) {
    body.append(xml);
    return this;
  }

  /** The place at an offset from the last part, as "x,y". */
  public String place(int dx, int dy) {
    return (x + dx) + "," + (y + dy);
  }

  /** Joins a port of the last part to a net. */
  public CircSketch tap(int dx, int dy, String net, int width) {
    return beside(dx, dy, "Wiring/Tunnel", "label=" + net, "width=" + width);
  }

  public CircSketch tap(int dx, int dy, String net) {
    return tap(dx, dy, net, 1);
  }

  public CircSketch inputs(String... nets) {
    List.of(nets).forEach(net -> part("Wiring/Pin", "label=" + net).tap(0, 0, net));
    return this;
  }

  public CircSketch outputs(String... nets) {
    List.of(nets).forEach(net -> part("Wiring/Pin", "label=" + net, "output=true").tap(0, 0, net));
    return this;
  }

  /** An AND, OR or NOR gate. An input that starts with ! is negated. */
  public CircSketch gate(String kind, String output, String... inputs) {
    int count = inputs.length | 1;
    String[] attributes = new String[inputs.length + 2];
    attributes[inputs.length] = "inputs=" + Math.max(3, count);
    attributes[inputs.length + 1] = "size=30";
    for (int i = 0; i < inputs.length; i++) {
      attributes[i] = "negate" + i + "=" + inputs[i].startsWith("!");
    }
    part("Gates/" + kind + " Gate", attributes).tap(0, 0, output);
    for (int i = 0; i < inputs.length; i++) {
      int length = (kind.equals("NOR") ? 40 : 30) + (inputs[i].startsWith("!") ? 10 : 0);
      tap(-length, 10 * (i - Math.max(3, count) / 2), inputs[i].replace("!", ""));
    }
    return this;
  }

  /** A D flip-flop on the nets clk and rst. */
  public CircSketch flipFlop(String output, String input) {
    part("Memory/D Flip-Flop", "appearance=classic").tap(0, 0, output).tap(-40, 20, input);
    return tap(-40, 0, "clk").tap(-10, 30, "rst");
  }

  /**
   * The detector's logic from g_prev and g_cur to the nets Q, W, R, U and V, each with a suffix.
   */
  public CircSketch detectorLogic(String suffix) {
    flipFlop("p", "g_prev").flipFlop("c", "g_cur").flipFlop("j", "nextJ");
    gate("OR", "ink", "g_prev", "g_cur").gate("OR", "left", "g_prev", "p", "j");
    gate("OR", "right", "g_cur", "c", "j").gate("AND", "nextJ", "ink", "left", "right");
    gate("AND", "Q" + suffix, "!ink", "c", "!j").gate("AND", "R" + suffix, "!ink", "p", "!j");
    gate("AND", "W" + suffix, "g_cur", "!c", "j").gate("AND", "U" + suffix, "g_prev", "!p", "j");
    return gate("AND", "V" + suffix, "!ink", "j");
  }

  public CircSketch detectorPins() {
    return inputs("clk", "rst", "g_prev", "g_cur").outputs("Q", "W", "R", "U", "V");
  }
}
