package flyspot.verifier.internal.yosys;

import flyspot.verifier.internal.yosys.Netlist.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A simulator works out an expression at once, but gates take time, so they can give a clock, a
 * reset or a latch a pulse that the text does not have. Buffers therefore make all paths to such a
 * pin equally slow, and hold a latch's data back until it has closed.
 */
final class Glitches {
  static final String BUFFER = "$_BUF_";

  private static final int GATE_DELAY = 1;
  private static final int MULTIPLEXER_DELAY = 3;

  /** More gates than this in a row would overflow the stack, and their buffers the limit. */
  private static final int MAX_DEPTH = 500;

  private final String file;
  private final List<Cell> cells;
  private final Map<String, Cell> gates = new HashMap<>();
  private final Map<String, Integer> arrivals = new HashMap<>();
  private final Map<String, String> buffered = new HashMap<>();

  private Glitches(String file, List<Cell> cells) {
    this.file = file;
    this.cells = cells;
    cells.stream()
        .filter(cell -> cell.nets().containsKey("Y"))
        .forEach(gate -> gates.put(gate.net("Y"), gate));
  }

  static void removeFrom(String file, Netlist module) {
    Glitches glitches = new Glitches(file, module.cells());
    module.cells().stream().filter(Cell::isRegister).toList().forEach(glitches::steady);
  }

  private void steady(Cell register) {
    int slowest = 0;
    for (String pin : pinsOf(register, "C", "E", "R", "S")) {
      slowest = Math.max(slowest, arrivalAt(register.net(pin), 0));
    }
    if (register.isLatch()) {
      register.nets().put("D", delayed(register.net("D"), slowest));
    }
  }

  /** Evens out the paths to a net, and gives their delay. A loop is cut where it closes. */
  private int arrivalAt(String net, int depth) {
    Cell gate = gates.get(net);
    if (gate == null || arrivals.putIfAbsent(net, 0) != null) {
      return arrivals.getOrDefault(net, 0);
    }
    if (depth > MAX_DEPTH) {
      throw VerilogImport.tooLarge(file);
    }
    List<String> pins = pinsOf(gate, "A", "B", "S", "E");
    int[] times = pins.stream().mapToInt(pin -> arrivalAt(gate.net(pin), depth + 1)).toArray();
    int latest = 0;
    for (int time : times) {
      latest = Math.max(latest, time);
    }
    for (int i = 0; i < times.length; i++) {
      gate.nets().put(pins.get(i), delayed(gate.net(pins.get(i)), latest - times[i]));
    }
    int arrival = latest + (gate.type().equals("$_MUX_") ? MULTIPLEXER_DELAY : GATE_DELAY);
    arrivals.put(net, arrival);
    return arrival;
  }

  private String delayed(String net, int delay) {
    String late = net;
    for (int step = 0; step < delay && !net.matches("\\$(true|false|undef)"); step++) {
      late = buffered.computeIfAbsent(late, this::addBuffer);
    }
    return late;
  }

  private String addBuffer(String net) {
    if (cells.size() > GateCircuit.MAX_GATES) {
      throw VerilogImport.tooLarge(file);
    }
    // No net of Yosys has a space in its name.
    String late = "buffer " + cells.size();
    cells.add(new Cell(BUFFER, Map.of("A", net, "Y", late)));
    return late;
  }

  private static List<String> pinsOf(Cell cell, String... pins) {
    return List.of(pins).stream().filter(cell.nets()::containsKey).toList();
  }
}
