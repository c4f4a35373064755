package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.Port.Role;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** One circuit with its wires, tunnels and splitters resolved into numbered nets of one bit. */
final class Sheet {
  /** A port takes about as much memory as this many bits of a netlist. */
  private static final int SIZE_OF_PORT = 8;

  /** The ports that wires and tunnels join. */
  static final class Bus {
    final List<Port> ports = new ArrayList<>();

    /** Empty if the widths clash. */
    int[] nets = {};

    boolean clashes;
  }

  private final Circuit circuit;
  private final Map<Point, List<Port>> portsAt = new LinkedHashMap<>();
  private final Map<Integer, Bus> buses = new LinkedHashMap<>();
  private final Connections connections;
  private final int[] driverCounts;
  private final int[] pulls;
  private final int size;

  Sheet(Design design, Circuit circuit, Function<Circuit, Symbol> symbols) {
    this.circuit = circuit;
    List<Port> ports = new ArrayList<>();
    for (Component part : circuit.components()) {
      survey(design, part, new Survey(part, ports), symbols);
      if (SIZE_OF_PORT * ports.size() > NetlistBuilder.MAX_SIZE) {
        throw NetlistBuilder.tooLarge(design);
      }
    }
    size = SIZE_OF_PORT * ports.size();
    ports.forEach(port -> portsAt.computeIfAbsent(port.at(), at -> new ArrayList<>()).add(port));
    connections = new Connections(circuit.wires(), portsAt.keySet());
    joinTunnels();
    for (Port port : ports) {
      buses.computeIfAbsent(connections.groupOf(port.at()), group -> new Bus()).ports.add(port);
    }
    driverCounts = new int[numberNets(design)];
    pulls = new int[driverCounts.length];
    Arrays.fill(pulls, Level.FLOATING);
    for (Port port : ports) {
      for (int net : busAt(port.at()).nets) {
        driverCounts[net] += port.drives() ? 1 : 0;
        if (port.owner().is("Pull Resistor")) {
          pulls[net] = Level.joined(pulls[net], pullOf(port.owner()));
        }
      }
    }
  }

  /** Whether the part is wiring that this class resolves, with no behaviour of its own. */
  static boolean isPassive(Component part) {
    return part.is("Tunnel") || part.is("Splitter") || part.is("Pull Resistor");
  }

  Circuit circuit() {
    return circuit;
  }

  Collection<Bus> buses() {
    return buses.values();
  }

  Bus busAt(Point port) {
    return Objects.requireNonNull(buses.get(connections.groupOf(port)));
  }

  /** What the sheet counts towards the limit on a design's size. */
  int size() {
    return size;
  }

  int netCount() {
    return driverCounts.length;
  }

  int driverCount(int net) {
    return driverCounts[net];
  }

  /** The level of a net that nothing drives. */
  int pull(int net) {
    return pulls[net];
  }

  boolean isTouched(Point port) {
    return connections.isOnWire(port) || portsAt.getOrDefault(port, List.of()).size() > 1;
  }

  boolean isVoid(Point port) {
    Bus bus = busAt(port);
    return bus.clashes
        || (!connections.isOnWire(port)
            && bus.ports.stream().allMatch(p -> p.role() == Role.READS));
  }

  private static void survey(
      Design design, Component part, Survey site, Function<Circuit, Symbol> symbols) {
    if (part.isSubcircuit()) {
      for (Symbol.Terminal terminal : symbols.apply(design.subcircuit(part)).terminals()) {
        Role role = terminal.pin().isOutputPin() ? Role.MAY_DRIVE : Role.READS;
        site.port(terminal.offsetIn(part), terminal.pin().width(1), role);
      }
    } else if (part.is("Splitter")) {
      Splitter splitter = new Splitter(part);
      site.port(Point.ORIGIN, splitter.width(), Role.PASSIVE);
      for (int arm = 0; arm < splitter.arms(); arm++) {
        site.port(splitter.offsetOf(arm), splitter.widthOf(arm), Role.PASSIVE);
      }
    } else if (isPassive(part)) {
      site.port(Point.ORIGIN, part.is("Tunnel") ? part.width(1) : 0, Role.PASSIVE);
    } else if (part.is("Pin") || part.is("Clock")) {
      site.port(Point.ORIGIN, part.width(1), part.isOutputPin() ? Role.READS : Role.DRIVES);
    } else {
      Parts.place(part, site);
    }
  }

  private void joinTunnels() {
    Map<String, Point> firstOfName = new HashMap<>();
    for (Component part : circuit.components()) {
      String name = part.label().trim();
      if (part.is("Tunnel") && !name.isEmpty()) {
        connections.join(part.at(), firstOfName.computeIfAbsent(name, unused -> part.at()));
      }
    }
  }

  private int numberNets(Design design) {
    UnionFind bits = new UnionFind();
    for (Bus bus : buses.values()) {
      int width = 0;
      for (Port port : bus.ports) {
        bus.clashes |= width != 0 && port.width() != 0 && port.width() != width;
        width = Math.max(width, port.width());
      }
      bus.nets = new int[bus.clashes ? 0 : width];
      int first = bits.add(bus.nets.length);
      Arrays.setAll(bus.nets, bit -> first + bit);
      if (bits.size() > NetlistBuilder.MAX_SIZE) {
        throw NetlistBuilder.tooLarge(design);
      }
    }
    for (Component part : circuit.components()) {
      if (part.is("Splitter")) {
        joinArms(part, bits);
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (Bus bus : buses.values()) {
      Arrays.setAll(
          bus.nets, bit -> numbers.computeIfAbsent(bits.find(bus.nets[bit]), r -> numbers.size()));
    }
    return numbers.size();
  }

  private void joinArms(Component part, UnionFind bits) {
    Splitter splitter = new Splitter(part);
    int[] trunk = busAt(part.at()).nets;
    int[] used = new int[splitter.arms()];
    for (int bit = 0; bit < trunk.length; bit++) {
      int arm = splitter.armOf(bit);
      if (arm != Splitter.NO_ARM) {
        Point offset = splitter.offsetOf(arm);
        Bus branch = busAt(part.at().plus(offset.x(), offset.y()));
        if (!branch.clashes) {
          bits.join(trunk[bit], branch.nets[used[arm]++]);
        }
      }
    }
  }

  private static int pullOf(Component resistor) {
    return switch (resistor.choice("pull", "0", "1", "X")) {
      case "0" -> Level.LOW;
      case "1" -> Level.HIGH;
      default -> Level.ERROR;
    };
  }
}
