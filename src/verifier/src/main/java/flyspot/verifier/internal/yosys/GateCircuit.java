package flyspot.verifier.internal.yosys;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.yosys.Netlist.Cell;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Makes one module of Yosys's simple cells into a circuit of parts, with tunnels for wires. */
final class GateCircuit {
  /** With its tunnels, a gate is up to five parts. */
  static final int MAX_GATES = 10_000;

  /** The gates of an inner module count again in each module around it. */
  private static final int MAX_GATES_OF_FILE = 3 * MAX_GATES;

  private static final int MAX_PINS = 4096;
  private static final int GRID = 100;
  private static final int COLUMNS = 100;

  /** Far enough for a splitter of 64 bits. */
  private static final int PIN_SPACING = 700;

  private final String file;
  private final Circuit circuit;
  private final Map<String, String> tunnels = new HashMap<>();
  private int gates;
  private int pins;

  private GateCircuit(Circuit circuit) {
    this.circuit = circuit;
    file = circuit.file().name();
  }

  /** The main circuit is the last of the outermost modules that has an output. */
  static CircFile of(String file, String blif, List<String> outermost, List<Finding> notes) {
    Map<String, Netlist> modules = new LinkedHashMap<>();
    Netlist.allIn(blif).forEach(module -> modules.put(module.name(), module));
    if (modules.isEmpty()) {
      throw new BadInputException(file, "holds no module with an output");
    }
    String main =
        outermost.stream()
            .filter(modules::containsKey)
            .reduce(modules.keySet().iterator().next(), (a, b) -> b);
    CircFile made = CircFile.ofModules(file, modules.keySet(), main, notes);
    int gatesOfFile = 0;
    for (Circuit circuit : made.circuits()) {
      GateCircuit module = new GateCircuit(circuit);
      module.add(Objects.requireNonNull(modules.get(circuit.name())));
      gatesOfFile += module.gates;
      if (gatesOfFile > MAX_GATES_OF_FILE) {
        throw VerilogImport.tooLarge(file);
      }
    }
    return made;
  }

  private void add(Netlist module) {
    for (String both : module.outputs().keySet()) {
      if (module.inputs().containsKey(both)) {
        throw new BadInputException(file, "the port " + both + " must be an input or an output");
      }
    }
    IdleGates.removeFrom(module);
    module.inputs().forEach((name, nets) -> addPort(name, nets, false));
    module.outputs().forEach((name, nets) -> addPort(name, nets, true));
    Glitches.removeFrom(file, module);
    module.cells().forEach(this::addCell);
    addConstant("$false", "#Wiring", "Constant", Map.of("value", "0x0"));
    addConstant("$true", "#Wiring", "Constant", Map.of("value", "0x1"));
    // A gate without inputs gives the error value, which spreads much as Verilog's x does.
    addConstant("$undef", "#Gates", "AND Gate", Map.of());
  }

  /** A port that is too wide for a pin gets a pin for each bit. */
  private void addPort(String name, List<String> nets, boolean isOutput) {
    String width = String.valueOf(nets.size());
    String output = String.valueOf(isOutput);
    if (nets.size() <= Component.MAX_WIDTH) {
      Point at = addPin(Map.of("label", name, "width", width, "output", output));
      join(
          circuit.add("#Wiring", "Splitter", at, Map.of("fanout", width, "incoming", width)),
          Map.of(PortName.ARM, nets));
      return;
    }
    for (int bit = nets.size() - 1; bit >= 0; bit--) {
      String label = name + "[" + bit + "]";
      tap(addPin(Map.of("label", label, "port", name, "output", output)), nets.get(bit));
    }
  }

  private Point addPin(Map<String, String> attributes) {
    if (++pins > MAX_PINS) {
      throw new BadInputException(file, "its ports have more bits than the limit of " + MAX_PINS);
    }
    return circuit.add("#Wiring", "Pin", new Point(GRID, PIN_SPACING * pins), attributes).at();
  }

  private void addCell(Cell cell) {
    String type = cell.type();
    Map<String, String> nets = cell.nets();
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
    } else if (type.equals(Glitches.BUFFER)) {
      join(addPart("#Gates", "Buffer", Map.of()), wires);
    } else if (type.equals("$_TBUF_")) {
      wire.accept(PortName.ENABLE, "E");
      join(addPart("#Gates", "Controlled Buffer", Map.of()), wires);
    } else if (type.equals("$_MUX_")) {
      wire.accept(PortName.SELECT, "S");
      join(addPart("#Plexers", "Multiplexer", Map.of()), wires);
    } else if (cell.isRegister()) {
      // The letters are the polarity of the clock, that of the reset, and its value.
      boolean positive = type.matches("\\$_\\w+_P\\w*");
      boolean resetsToOne = type.endsWith("P1_");
      String trigger =
          cell.isLatch() ? (positive ? "high" : "low") : (positive ? "rising" : "falling");
      wire.accept(PortName.CLOCK, "CE");
      wire.accept(PortName.CLEAR, resetsToOne ? "" : "R");
      wire.accept(PortName.PRESET, resetsToOne ? "R" : "S");
      Map<String, String> attributes =
          new HashMap<>(Map.of("appearance", "classic", "trigger", trigger, "width", "1"));
      if (!cell.hasStartValue()) {
        attributes.put(Conventions.UNSTARTED, Netlist.signalOf(cell.net("Q")));
      }
      // Unlike a flip-flop, a register takes an undefined value.
      join(addPart("#Memory", "Register", attributes), wires);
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
