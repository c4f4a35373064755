package flyspot.verifier.internal.yosys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One module as Yosys's simple cells.
 *
 * @param inputs the nets of each port, from its lowest bit
 */
record Netlist(
    String name,
    Map<String, List<String>> inputs,
    Map<String, List<String>> outputs,
    List<Cell> cells) {
  /** The attribute that marks a register with a start value. */
  static final String STARTED = "started";

  /** The nets are by the letters of its pins. */
  record Cell(String type, Map<String, String> nets) {
    String net(String pin) {
      return Objects.requireNonNull(nets.get(pin));
    }

    String output() {
      return nets.getOrDefault("Y", nets.getOrDefault("Q", ""));
    }

    List<String> inputs() {
      return Stream.of("A", "B", "C", "D", "E", "R", "S")
          .filter(nets::containsKey)
          .map(this::net)
          .toList();
    }

    boolean isRegister() {
      return type.matches("\\$_(DFF|DFFSR|DLATCH)_[NP](P[01P])?_");
    }

    boolean isLatch() {
      return type.startsWith("$_DLATCH");
    }

    boolean hasStartValue() {
      return nets.containsKey(STARTED);
    }
  }

  /** The modules of a BLIF text that have an output. */
  static List<Netlist> allIn(String blif) {
    List<Netlist> modules = new ArrayList<>();
    for (String model : blif.split("(?m)^\\.model ", -1)) {
      // Those with a $ are copies with other parameters, and are already inside their users.
      if (!model.startsWith("$") && model.contains("\n.outputs ")) {
        modules.add(of(model.lines().map(line -> List.of(line.strip().split(" +", -1))).toList()));
      }
    }
    return modules;
  }

  private static Netlist of(List<List<String>> lines) {
    Map<String, String> aliases = new HashMap<>();
    lines.stream()
        .filter(line -> line.get(0).equals(".conn"))
        .forEach(line -> aliases.put(line.get(2), line.get(1)));
    Netlist module =
        new Netlist(
            lines.get(0).get(0), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    Map<String, String> nets = new HashMap<>();
    for (List<String> line : lines) {
      String keyword = line.get(0);
      if (keyword.equals(".inputs") || keyword.equals(".outputs")) {
        for (String bit : line.subList(1, line.size())) {
          (keyword.equals(".inputs") ? module.inputs : module.outputs)
              .computeIfAbsent(signalOf(bit), unused -> new ArrayList<>())
              .add(aliases.getOrDefault(bit, bit));
        }
      } else if (keyword.equals(".subckt")) {
        nets = new HashMap<>();
        for (String pin : line.subList(2, line.size())) {
          String net = pin.substring(pin.indexOf('=') + 1);
          nets.put(pin.substring(0, pin.indexOf('=')), aliases.getOrDefault(net, net));
        }
        module.cells.add(new Cell(line.get(1), nets));
      } else if (keyword.equals(".attr") && line.get(1).equals(STARTED)) {
        nets.put(STARTED, "");
      }
    }
    module.cells.replaceAll(Netlist::latchIfItHolds);
    // Yosys gives the words past the end of a memory a wire of its own and no driver. They are x.
    Set<String> driven = new HashSet<>(List.of("$true", "$false"));
    module.cells.forEach(cell -> driven.add(cell.output()));
    for (Cell cell : module.cells) {
      cell.nets.replaceAll((pin, net) -> isLoose(net, driven) ? "$undef" : net);
    }
    return module;
  }

  private static boolean isLoose(String net, Set<String> driven) {
    return net.startsWith("$") && !driven.contains(net);
  }

  /** The name of a net without the index of its bit. */
  static String signalOf(String net) {
    return net.replaceFirst("\\[-?\\d+]$", "");
  }

  /** {@code assign q = open ? d : q} is a latch. */
  private static Cell latchIfItHolds(Cell cell) {
    if (!cell.type.equals("$_MUX_")) {
      return cell;
    }
    String out = cell.net("Y");
    boolean holdsOnLow = cell.net("A").equals(out);
    if (holdsOnLow == cell.net("B").equals(out)) {
      return cell;
    }
    return new Cell(
        holdsOnLow ? "$_DLATCH_P_" : "$_DLATCH_N_",
        new HashMap<>(Map.of("E", cell.net("S"), "D", cell.net(holdsOnLow ? "B" : "A"), "Q", out)));
  }
}
