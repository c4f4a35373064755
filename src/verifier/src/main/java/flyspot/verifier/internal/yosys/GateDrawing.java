package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.circ.Component;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws a netlist of Yosys's simple cells as Logisim circuits, with tunnels for wires. */
final class GateDrawing {
  /** With its tunnels, a gate is up to five parts, and takes 400 bytes. */
  static final int MAX_GATES = 10_000;

  private static final int GRID = 100;
  private static final int COLUMNS = 100;

  /** Far enough for a splitter of 64 bits. */
  private static final int PIN_SPACING = 700;

  private static final int WIRING = 0;
  private static final int GATES = 1;
  private static final int PLEXERS = 2;
  private static final int MEMORY = 3;

  private final String file;
  private final StringBuilder xml = new StringBuilder();
  private final Map<String, String> tunnels = new HashMap<>();
  private int gates;
  private int pins;
  private int x;
  private int y;

  private GateDrawing(String file) {
    this.file = file;
  }

  /** The main circuit is the last of the outermost modules that has an output. */
  static byte[] of(String file, String blif, List<String> outermost) {
    GateDrawing drawing = new GateDrawing(file);
    drawing.xml.append("<project source=\"3.8.0\" version=\"1.0\">");
    List<String> libraries = List.of("Wiring", "Gates", "Plexers", "Memory");
    for (int i = 0; i < libraries.size(); i++) {
      drawing.xml.append("<lib desc=\"#" + libraries.get(i) + "\" name=\"" + i + "\"/>");
    }
    drawing.xml.append("<options><a name=\"simlimit\" val=\"10000\"/></options>");
    List<String> modules = new ArrayList<>();
    for (String model : blif.split("(?m)^\\.model ", -1)) {
      List<List<String>> lines =
          model.lines().map(l -> List.of(l.strip().split(" +", -1))).toList();
      // Those with a $ are copies with other parameters, and are already inside their users.
      if (!model.startsWith("$") && !wordsAfter(".outputs", lines).isEmpty()) {
        modules.add(lines.get(0).get(0));
        drawing.addModule(lines);
      }
    }
    if (modules.isEmpty()) {
      throw new BadInputException(file, "holds no module with an output");
    }
    String main = outermost.stream().filter(modules::contains).reduce(modules.get(0), (a, b) -> b);
    drawing.xml.append("<main name=\"" + Text.xml(main) + "\"/></project>");
    return drawing.xml.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> wordsAfter(String keyword, List<List<String>> lines) {
    return lines.stream()
        .filter(line -> line.get(0).equals(keyword))
        .flatMap(line -> line.stream().skip(1))
        .toList();
  }

  private void addModule(List<List<String>> lines) {
    tunnels.clear();
    pins = 0;
    xml.append("<circuit name=\"" + Text.xml(lines.get(0).get(0)) + "\">");
    List<String> inputs = wordsAfter(".inputs", lines);
    List<String> outputs = wordsAfter(".outputs", lines);
    for (String both : outputs.stream().filter(Set.copyOf(inputs)::contains).toList()) {
      throw new BadInputException(file, "the port " + both + " must be an input or an output");
    }
    addPins(inputs, false);
    addPins(outputs, true);
    for (List<String> line : lines) {
      if (line.get(0).equals(".conn")) {
        nextPlace();
        tap(0, 0, line.get(1));
        tap(0, 0, line.get(2));
      } else if (line.get(0).equals(".subckt")) {
        Map<String, String> ports = new HashMap<>();
        line.stream().skip(2).map(p -> p.split("=", 2)).forEach(p -> ports.put(p[0], p[1]));
        nextPlace();
        addCell(line.get(1), ports);
      }
    }
    addConstant("$false", WIRING, "Constant", "value=0x0");
    addConstant("$true", WIRING, "Constant", "value=0x1");
    // A gate without inputs gives the error value, which spreads much as Verilog's x does.
    addConstant("$undef", GATES, "AND Gate");
    xml.append("</circuit>");
  }

  /** BLIF lists the bits of a port from the lowest, as name[index]. */
  private void addPins(List<String> bits, boolean areOutputs) {
    Map<String, List<String>> ports = new LinkedHashMap<>();
    for (String bit : bits) {
      ports
          .computeIfAbsent(bit.replaceFirst("\\[-?\\d+]$", ""), unused -> new ArrayList<>())
          .add(bit);
    }
    ports.forEach(
        (name, nets) -> {
          int width = nets.size();
          if (width > Component.MAX_WIDTH) {
            throw new BadInputException(
                file, "the port " + name + " is wider than the limit of " + Component.MAX_WIDTH);
          }
          x = GRID;
          y = PIN_SPACING * ++pins;
          part(WIRING, "Pin", "label=" + name, "width=" + width, "output=" + areOutputs);
          part(WIRING, "Splitter", "fanout=" + width, "incoming=" + width);
          for (int bit = 0; bit < width; bit++) {
            tap(20, 10 * (bit - width), nets.get(bit));
          }
        });
  }

  private void addCell(String type, Map<String, String> ports) {
    switch (type) {
      case "$_NOT_" -> cell(GATES, "NOT Gate", ports, "A -30 0 Y 0 0");
      case "$_AND_" -> cell(GATES, "AND Gate", ports, "A -50 -20 B -50 20 Y 0 0");
      case "$_OR_" -> cell(GATES, "OR Gate", ports, "A -50 -20 B -50 20 Y 0 0");
      case "$_XOR_" -> cell(GATES, "XOR Gate", ports, "A -60 -20 B -60 20 Y 0 0");
      case "$_XNOR_" -> cell(GATES, "XNOR Gate", ports, "A -70 -20 B -70 20 Y 0 0");
      case "$_TBUF_" -> cell(GATES, "Controlled Buffer", ports, "A -20 0 E -10 10 Y 0 0");
      case "$_MUX_" -> cell(PLEXERS, "Multiplexer", ports, "A -30 -10 B -30 10 S -20 20 Y 0 0");
      default -> addMemory(type, ports);
    }
  }

  /** The letters of the type are the polarity of the clock, that of the reset, and its value. */
  private void addMemory(String type, Map<String, String> ports) {
    if (!type.matches("\\$_(DFF|DFFSR|DLATCH)_[NP](P[01P])?_")) {
      throw new BadInputException(file, "uses a cell " + type + ", which has no simple circuit");
    }
    boolean positive = type.matches("\\$_\\w+_P\\w*");
    boolean isLatch = type.startsWith("$_DLATCH");
    String trigger =
        "trigger=" + (isLatch ? (positive ? "high" : "low") : (positive ? "rising" : "falling"));
    String clock = isLatch ? "E" : "C";
    String classic = "appearance=classic";
    if (type.endsWith("P1_") || type.startsWith("$_DFFSR")) {
      String setting = type.endsWith("P1_") ? "R -30 30 " : "S -30 30 R -10 30 ";
      cell(
          MEMORY,
          "D Flip-Flop",
          ports,
          setting + clock + " -40 0 D -40 20 Q 0 0",
          classic,
          trigger);
    } else {
      // Unlike a flip-flop, a register takes an undefined value.
      String places = "R -10 20 " + clock + " -20 20 D -30 0 Q 0 0";
      cell(MEMORY, "Register", ports, places, classic, trigger, "width=1");
    }
  }

  /** The places are each port's name, with its offset from the part. */
  private void cell(
      int library, String name, Map<String, String> ports, String places, String... attributes) {
    part(library, name, attributes);
    String[] words = places.split(" ", -1);
    for (int i = 0; i < words.length; i += 3) {
      String net = ports.get(words[i]);
      if (net != null) {
        tap(Integer.parseInt(words[i + 1]), Integer.parseInt(words[i + 2]), net);
      }
    }
  }

  private void addConstant(String net, int library, String name, String... attributes) {
    if (tunnels.containsKey(net)) {
      nextPlace();
      part(library, name, attributes);
      tap(0, 0, net);
    }
  }

  private void nextPlace() {
    if (++gates > MAX_GATES) {
      throw VerilogImport.tooLarge(file);
    }
    x = GRID * (3 + gates % COLUMNS);
    y = GRID * (1 + gates / COLUMNS);
  }

  private void tap(int dx, int dy, String net) {
    String label = tunnels.computeIfAbsent(net, unused -> "n" + tunnels.size());
    partAt(x + dx, y + dy, WIRING, "Tunnel", "label=" + label);
  }

  private void part(int library, String name, String... attributes) {
    partAt(x, y, library, name, attributes);
  }

  private void partAt(int atX, int atY, int library, String name, String... attributes) {
    xml.append(
        "<comp lib=\"" + library + "\" loc=\"(" + atX + "," + atY + ")\" name=\"" + name + "\">");
    for (String attribute : attributes) {
      String[] pair = attribute.split("=", 2);
      xml.append("<a name=\"" + pair[0] + "\" val=\"" + Text.xml(pair[1]) + "\"/>");
    }
    xml.append("</comp>");
  }
}
