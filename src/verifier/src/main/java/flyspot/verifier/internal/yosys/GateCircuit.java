package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/** Makes one module of Yosys's simple cells into a circuit of parts, with tunnels for wires. */
final class GateCircuit {
  /** With its tunnels, a gate is up to five parts. */
  static final int MAX_GATES = 10_000;

  private static final int GRID = 100;
  private static final int COLUMNS = 100;

  /** Far enough for a splitter of 64 bits. */
  private static final int PIN_SPACING = 700;

  private final String file;
  private final Circuit circuit;
  private final Map<String, String> tunnels = new HashMap<>();
  private int gates;
  private int pins;

  private GateCircuit(Circuit circuit, int gatesBefore) {
    this.circuit = circuit;
    file = circuit.file().name();
    gates = gatesBefore;
  }

  /** The main circuit is the last of the outermost modules that has an output. */
  static CircFile of(String file, String blif, List<String> outermost) {
    Map<String, List<List<String>>> modules = new LinkedHashMap<>();
    for (String model : blif.split("(?m)^\\.model ", -1)) {
      List<List<String>> lines =
          model.lines().map(l -> List.of(l.strip().split(" +", -1))).toList();
      // Those with a $ are copies with other parameters, and are already inside their users.
      if (!model.startsWith("$") && !wordsAfter(".outputs", lines).isEmpty()) {
        modules.put(lines.get(0).get(0), lines);
      }
    }
    if (modules.isEmpty()) {
      throw new BadInputException(file, "holds no module with an output");
    }
    String main =
        outermost.stream()
            .filter(modules::containsKey)
            .reduce(modules.keySet().iterator().next(), (a, b) -> b);
    CircFile made = CircFile.ofModules(file, modules.keySet(), main);
    int gates = 0;
    for (Circuit circuit : made.circuits()) {
      GateCircuit module = new GateCircuit(circuit, gates);
      module.add(Objects.requireNonNull(modules.get(circuit.name())));
      gates = module.gates;
    }
    return made;
  }

  private static List<String> wordsAfter(String keyword, List<List<String>> lines) {
    return lines.stream()
        .filter(line -> line.get(0).equals(keyword))
        .flatMap(line -> line.stream().skip(1))
        .toList();
  }

  private void add(List<List<String>> lines) {
    List<String> inputs = wordsAfter(".inputs", lines);
    List<String> outputs = wordsAfter(".outputs", lines);
    for (String both : outputs.stream().filter(Set.copyOf(inputs)::contains).toList()) {
      throw new BadInputException(file, "the port " + both + " must be an input or an output");
    }
    addPins(inputs, false);
    addPins(outputs, true);
    for (List<String> line : lines) {
      if (line.get(0).equals(".conn")) {
        Point at = nextPlace();
        tap(at, line.get(1));
        tap(at, line.get(2));
      } else if (line.get(0).equals(".subckt")) {
        Map<String, String> nets = new HashMap<>();
        line.stream().skip(2).map(p -> p.split("=", 2)).forEach(p -> nets.put(p[0], p[1]));
        addCell(line.get(1), nets);
      }
    }
    addConstant("$false", "#Wiring", "Constant", Map.of("value", "0x0"));
    addConstant("$true", "#Wiring", "Constant", Map.of("value", "0x1"));
    // A gate without inputs gives the error value, which spreads much as Verilog's x does.
    addConstant("$undef", "#Gates", "AND Gate", Map.of());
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
          if (nets.size() > Component.MAX_WIDTH) {
            throw new BadInputException(
                file, "the port " + name + " is wider than the limit of " + Component.MAX_WIDTH);
          }
          String width = String.valueOf(nets.size());
          Point at = new Point(GRID, PIN_SPACING * ++pins);
          circuit.add(
              "#Wiring",
              "Pin",
              at,
              Map.of("label", name, "width", width, "output", String.valueOf(areOutputs)));
          join(
              circuit.add("#Wiring", "Splitter", at, Map.of("fanout", width, "incoming", width)),
              Map.of(PortName.ARM, nets));
        });
  }

  private void addCell(String type, Map<String, String> nets) {
    Map<PortName, List<String>> wires = new EnumMap<>(PortName.class);
    BiConsumer<PortName, String> wire =
        (port, letters) ->
            wires.put(
                port,
                letters
                    .chars()
                    .mapToObj(Character::toString)
                    .map(nets::get)
                    .filter(Objects::nonNull)
                    .toList());
    wire.accept(PortName.IN, "ABD");
    wire.accept(PortName.OUT, "YQ");
    if (type.matches("\\$_(NOT|AND|OR|XOR|XNOR)_")) {
      join(addPart("#Gates", type.substring(2, type.length() - 1) + " Gate", Map.of()), wires);
    } else if (type.equals("$_TBUF_")) {
      wire.accept(PortName.ENABLE, "E");
      join(addPart("#Gates", "Controlled Buffer", Map.of()), wires);
    } else if (type.equals("$_MUX_")) {
      wire.accept(PortName.SELECT, "S");
      join(addPart("#Plexers", "Multiplexer", Map.of()), wires);
    } else if (type.matches("\\$_(DFF|DFFSR|DLATCH)_[NP](P[01P])?_")) {
      // The letters are the polarity of the clock, that of the reset, and its value.
      boolean positive = type.matches("\\$_\\w+_P\\w*");
      boolean resetsToOne = type.endsWith("P1_");
      String trigger =
          type.startsWith("$_DLATCH")
              ? (positive ? "high" : "low")
              : (positive ? "rising" : "falling");
      wire.accept(PortName.CLOCK, "CE");
      wire.accept(PortName.CLEAR, resetsToOne ? "" : "R");
      wire.accept(PortName.PRESET, resetsToOne ? "R" : "S");
      // Unlike a flip-flop, a register takes an undefined value; but it has no preset.
      String kind = resetsToOne || nets.containsKey("S") ? "D Flip-Flop" : "Register";
      join(
          addPart(
              "#Memory", kind, Map.of("appearance", "classic", "trigger", trigger, "width", "1")),
          wires);
    } else {
      throw new BadInputException(file, "uses a cell " + type + ", which has no simple circuit");
    }
  }

  private void addConstant(
      String net, String library, String kind, Map<String, String> attributes) {
    if (tunnels.containsKey(net)) {
      tap(addPart(library, kind, attributes).at(), net);
    }
  }

  private Component addPart(String library, String kind, Map<String, String> attributes) {
    return circuit.add(library, kind, nextPlace(), attributes);
  }

  private Point nextPlace() {
    if (++gates > MAX_GATES) {
      throw VerilogImport.tooLarge(file);
    }
    return new Point(GRID * (3 + gates % COLUMNS), GRID * (1 + gates / COLUMNS));
  }

  /** Puts the ports of each name on these nets, in the order of their indices. */
  private void join(Component part, Map<PortName, List<String>> nets) {
    for (Port port : Parts.portsOf(part, circuit).orElseThrow()) {
      List<String> named = nets.getOrDefault(port.name(), List.of());
      if (port.index() < named.size()) {
        tap(port.at(), named.get(port.index()));
      }
    }
  }

  private void tap(Point at, String net) {
    circuit.add(
        "#Wiring",
        "Tunnel",
        at,
        Map.of("label", tunnels.computeIfAbsent(net, unused -> "n" + tunnels.size())));
  }
}
