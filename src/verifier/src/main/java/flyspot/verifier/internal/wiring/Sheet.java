package flyspot.verifier.internal.wiring;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.parts.Part;
import flyspot.verifier.internal.parts.Parts;
import flyspot.verifier.internal.parts.Splitter;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.Port.Role;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.ports.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** One circuit with its wires, tunnels and splitters resolved into numbered nets of one bit. */
public final class Sheet {
  /** A port takes about as much memory as this many bits of a netlist. */
  private static final int SIZE_OF_PORT = 8;

  /** The ports that wires and tunnels join. */
  public static final class Bus {
    private final List<Port> ports = new ArrayList<>();
    private int[] nets = {};
    private boolean clashes;

    public List<Port> ports() {
      return ports;
    }

    /** From the lowest bit; empty if the widths clash. Nobody changes the array. */
    public int[] nets() {
      return nets;
    }

    /** Whether ports of different widths meet, so that the wire carries nothing. */
    public boolean clashes() {
      return clashes;
    }
  }

  private final Circuit circuit;
  private final IdentityHashMap<Component, List<Port>> portsOfPart = new IdentityHashMap<>();
  private final IdentityHashMap<Component, BadInputException> faults = new IdentityHashMap<>();
  private final IdentityHashMap<Component, Optional<String>> strange = new IdentityHashMap<>();
  private final Map<Point, List<Port>> portsAt = new LinkedHashMap<>();
  private final Map<Integer, Bus> buses = new LinkedHashMap<>();
  private final Connections connections;
  private final List<List<Port>> drivers = new ArrayList<>();
  private final int[] pulls;
  private final int size;

  Sheet(Design design, Circuit circuit, Function<Circuit, Symbol> symbols) {
    this.circuit = circuit;
    List<Port> ports = new ArrayList<>();
    for (Component part : circuit.components()) {
      survey(design, part, symbols);
      ports.addAll(portsOf(part));
      if (SIZE_OF_PORT * ports.size() > Layout.MAX_SIZE) {
        throw Layout.tooLarge(design);
      }
    }
    size = SIZE_OF_PORT * ports.size();
    ports.forEach(port -> portsAt.computeIfAbsent(port.at(), at -> new ArrayList<>()).add(port));
    connections = new Connections(circuit.wires(), portsAt.keySet());
    joinTunnels();
    for (Port port : ports) {
      buses.computeIfAbsent(connections.groupOf(port.at()), group -> new Bus()).ports.add(port);
    }
    pulls = new int[numberNets(design)];
    while (drivers.size() < pulls.length) {
      drivers.add(new ArrayList<>(1));
    }
    Arrays.fill(pulls, Level.FLOATING);
    for (Component part : circuit.components()) {
      Optional<Part> kind = Parts.of(part);
      for (Port port : portsOf(part)) {
        for (int net : busAt(port.at()).nets) {
          if (port.drives()) {
            drivers.get(net).add(port);
          }
          pulls[net] =
              kind.isEmpty() ? pulls[net] : Level.joined(pulls[net], kind.get().pull(port));
        }
      }
    }
  }

  /** Whether the part is wiring that this class resolves, with no behaviour of its own. */
  public static boolean isPassive(Component part) {
    return Parts.of(part).filter(Part::isPassive).isPresent();
  }

  /** Empty for a part whose ports are not known. */
  public List<Port> portsOf(Component part) {
    return portsOfPart.getOrDefault(part, List.of());
  }

  public boolean knowsPortsOf(Component part) {
    return portsOfPart.containsKey(part);
  }

  /** Refuses a part whose ports are not known, for its kind or for a setting. */
  public List<Port> requirePortsOf(Component part) {
    if (!knowsPortsOf(part)) {
      throw Objects.requireNonNullElseGet(faults.get(part), () -> Parts.unknown(part));
    }
    return portsOf(part);
  }

  /** An attribute whose meaning is not known. */
  synchronized Optional<String> strangeAttributeOf(Component part) {
    return strange.computeIfAbsent(part, Parts::strangeAttribute);
  }

  /** The bus that a port or a wire's end lies on; empty if no port is joined to it. */
  public Optional<Bus> busOn(Point point) {
    return connections.groupAt(point).map(buses::get);
  }

  public Circuit circuit() {
    return circuit;
  }

  public Collection<Bus> buses() {
    return buses.values();
  }

  public Bus busAt(Point port) {
    return Objects.requireNonNull(buses.get(connections.groupOf(port)));
  }

  /** What the sheet counts towards the limit on a design's size. */
  public int size() {
    return size;
  }

  public int netCount() {
    return pulls.length;
  }

  public int driverCount(int net) {
    return drivers.get(net).size();
  }

  List<Port> driversOf(int net) {
    return drivers.get(net);
  }

  /** The level of a net that nothing drives. */
  public int pull(int net) {
    return pulls[net];
  }

  /** Whether a wire or another part touches the port. */
  public boolean isTouched(Point port) {
    return connections.isOnWire(port) || portsAt.getOrDefault(port, List.of()).size() > 1;
  }

  public Contact contactOf(Port port) {
    Bus bus = busAt(port.at());
    if (bus.clashes) {
      return Contact.CLASHING;
    }
    if (!connections.isOnWire(port.at())
        && bus.ports.stream().allMatch(p -> p.role() == Role.READS)) {
      return isTouched(port.at()) ? Contact.EMPTY : Contact.UNTOUCHED;
    }
    Contact contact = Contact.UNDRIVEN;
    for (int net : bus.nets) {
      if (driverCount(net) > 1) {
        return Contact.SHARED;
      }
      contact = driverCount(net) > 0 || pulls[net] != Level.FLOATING ? Contact.DRIVEN : contact;
    }
    return contact;
  }

  private void survey(Design design, Component part, Function<Circuit, Symbol> symbols) {
    try {
      if (part.isSubcircuit()) {
        portsOfPart.put(part, symbols.apply(design.subcircuit(part)).portsOf(part, circuit));
      } else {
        Parts.portsOf(part, circuit).ifPresent(ports -> portsOfPart.put(part, ports));
      }
    } catch (BadInputException unusable) {
      if (isPassive(part) || part.is("Pin")) {
        throw unusable;
      }
      faults.put(part, unusable);
    }
    List<Point> places = circuit.movedPortsOf(part);
    if (!places.isEmpty() && knowsPortsOf(part)) {
      List<Port> moved = new ArrayList<>();
      portsOf(part).forEach(port -> moved.add(port.movedTo(places.get(moved.size()))));
      portsOfPart.put(part, moved);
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
      if (bits.size() > Layout.MAX_SIZE) {
        throw Layout.tooLarge(design);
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
    int[] armOfBit = Splitter.armsOfBits(part);
    List<Port> arms = Port.named(portsOf(part), PortName.ARM);
    int[] trunk = busAt(part.at()).nets;
    int[] used = new int[arms.size()];
    for (int bit = 0; bit < trunk.length; bit++) {
      int arm = armOfBit[bit];
      if (arm != Splitter.NO_ARM && !busAt(arms.get(arm).at()).clashes) {
        bits.join(trunk[bit], busAt(arms.get(arm).at()).nets[used[arm]++]);
      }
    }
  }
}
