package flyspot.verifier.internal.tracing;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.builtin.Breadboard;
import flyspot.verifier.internal.builtin.BuiltinSimulator;
import flyspot.verifier.internal.builtin.Instance;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Behaviours;
import flyspot.verifier.internal.wiring.Sheet;
import flyspot.verifier.internal.wiring.Sheet.Bus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The wires and parts that feed some outputs, found bit by bit and through subcircuits. */
public final class Feeders {
  /** What was reached in one instance. */
  public static final class Marks {
    private final BitSet nets = new BitSet();
    private final Set<Bus> clashing = new HashSet<>();
    private final Set<Port> ports = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Component> parts = Collections.newSetFromMap(new IdentityHashMap<>());

    public boolean has(Bus bus) {
      return clashing.contains(bus) || Arrays.stream(bus.nets()).anyMatch(nets::get);
    }

    /** Whether a value is read or sent at this port. */
    public boolean has(Port port) {
      return ports.contains(port);
    }

    public boolean has(Component part) {
      return parts.contains(part);
    }

    private void add(Marks other) {
      nets.or(other.nets);
      clashing.addAll(other.clashing);
      ports.addAll(other.ports);
      parts.addAll(other.parts);
    }
  }

  private record Net(Instance instance, int number) {}

  private record Driver(Port port, int bit) {}

  private final Breadboard board;
  private final Behaviours behaviours;
  private final Map<Instance, Marks> marks = new HashMap<>();
  private final Map<Sheet, Map<Integer, List<Driver>>> drivers = new HashMap<>();
  private final Map<Net, Set<Net>> sources = new HashMap<>();
  private final Deque<Net> open = new ArrayDeque<>();
  private final List<Net> remembered = new ArrayList<>();
  private final Deadline deadline;

  /** Without it, every input of a part counts. */
  private @Nullable BuiltinSimulator moment;

  private Feeders(
      Breadboard board, List<Tap> outputs, @Nullable BuiltinSimulator moment, Deadline deadline) {
    this.board = board;
    behaviours = new Behaviours(board.layout().design(), View.REWIRABLE);
    this.moment = moment;
    this.deadline = deadline;
    for (Tap output : outputs) {
      Component pin = output.pin().part();
      marksOf(board.top()).parts.add(pin);
      List<Port> ports = readingPorts(board.top(), pin);
      for (Port port : ports) {
        // A display has a port for each segment, or one for its decimal point.
        reach(board.top(), port, ports.size() == 1 ? 1L << output.bit() : -1);
      }
    }
    followAll();
  }

  /**
   * What gives the outputs their present values, back to the inputs and the flip-flops. An input
   * that cannot matter now, such as a 1 beside a 0 at an AND gate, is left out.
   */
  public static Feeders now(
      Breadboard board, List<Tap> outputs, BuiltinSimulator simulator, Deadline deadline) {
    return new Feeders(board, outputs, simulator, deadline);
  }

  /** Everything with a path to the outputs. */
  public static Feeders ever(Breadboard board, List<Tap> outputs, Deadline deadline) {
    return new Feeders(board, outputs, null, deadline);
  }

  /** Adds everything with a path to what remembers, so that no other part can change the values. */
  public Feeders withHistory() {
    List<Net> again = hasLoop() ? List.copyOf(sources.keySet()) : remembered;
    moment = null;
    sources.clear();
    open.addAll(again);
    followAll();
    return this;
  }

  public Marks in(Instance instance) {
    return marks.getOrDefault(instance, new Marks());
  }

  /** What was reached in any use of each circuit. */
  public Map<Sheet, Marks> bySheet() {
    Map<Sheet, Marks> united = new HashMap<>();
    marks.forEach(
        (instance, own) ->
            united.computeIfAbsent(instance.sheet(), unused -> new Marks()).add(own));
    return united;
  }

  private void followAll() {
    while (!open.isEmpty()) {
      Net net = open.remove();
      if (!sources.containsKey(net)) {
        deadline.check();
        Set<Net> behind = new HashSet<>();
        sources.put(net, behind);
        for (Driver driver : driversOf(net)) {
          behind.addAll(follow(net, driver));
        }
      }
    }
  }

  private List<Net> follow(Net net, Driver driver) {
    Instance instance = net.instance;
    Component part = driver.port.owner();
    long bit = 1L << driver.bit;
    marksOf(instance).parts.add(part);
    marksOf(instance).ports.add(driver.port);
    if (part.isSubcircuit()) {
      Instance inner = instance.inside(part).orElseThrow();
      Component pin = board.layout().pinBehind(driver.port);
      marksOf(inner).parts.add(pin);
      return reach(inner, inner.sheet().portsOf(pin).get(0), bit);
    }
    if (part.is("Pin")) {
      return instance.use().map(use -> leave(use, part, bit)).orElse(List.of());
    }
    Deciders deciders =
        new Deciders(
            instance, behaviours.of(instance.sheet(), part), driver.port, driver.bit, moment);
    if (moment != null && deciders.remembers()) {
      remembered.add(net);
    }
    List<Net> behind = new ArrayList<>();
    for (Port input : readingPorts(instance, part)) {
      if (deciders.bitsAt(input) != 0) {
        behind.addAll(reach(instance, input, deciders.bitsAt(input)));
      }
    }
    return behind;
  }

  private List<Net> leave(Instance.Use use, Component pin, long bit) {
    Sheet outside = use.outer().sheet();
    return outside.portsOf(use.part()).stream()
        .filter(port -> board.layout().pinBehind(port).equals(pin))
        .flatMap(port -> reach(use.outer(), port, bit).stream())
        .toList();
  }

  /** Marks some bits at a port, and returns their nets. */
  private List<Net> reach(Instance instance, Port port, long bits) {
    Marks marked = marksOf(instance);
    Bus bus = instance.sheet().busAt(port.at());
    marked.ports.add(port);
    if (bus.clashes()) {
      marked.clashing.add(bus);
      return List.of();
    }
    int[] numbers =
        IntStream.range(0, bus.nets().length)
            .filter(bit -> (bits >>> bit & 1) != 0)
            .map(bit -> bus.nets()[bit])
            .toArray();
    Arrays.stream(numbers).forEach(marked.nets::set);
    List<Net> nets = Arrays.stream(numbers).mapToObj(number -> new Net(instance, number)).toList();
    open.addAll(nets);
    return nets;
  }

  /** A loop of gates remembers too. Taking away the nets that feed nothing leaves the loops. */
  private boolean hasLoop() {
    Map<Net, Integer> readers = new HashMap<>();
    sources.values().forEach(behind -> behind.forEach(net -> readers.merge(net, 1, Integer::sum)));
    Deque<Net> unread = new ArrayDeque<>(sources.keySet());
    unread.removeIf(readers::containsKey);
    while (!unread.isEmpty()) {
      for (Net net : sources.getOrDefault(unread.remove(), Set.of())) {
        if (readers.merge(net, -1, Integer::sum) == 0) {
          unread.add(net);
        }
      }
    }
    return readers.values().stream().anyMatch(count -> count > 0);
  }

  private List<Driver> driversOf(Net net) {
    return drivers
        .computeIfAbsent(net.instance.sheet(), Feeders::driversIn)
        .getOrDefault(net.number, List.of());
  }

  private static Map<Integer, List<Driver>> driversIn(Sheet sheet) {
    Map<Integer, List<Driver>> found = new HashMap<>();
    for (Bus bus : sheet.buses()) {
      for (Port port : bus.ports()) {
        for (int bit = 0; port.drives() && bit < bus.nets().length; bit++) {
          found
              .computeIfAbsent(bus.nets()[bit], unused -> new ArrayList<>())
              .add(new Driver(port, bit));
        }
      }
    }
    return found;
  }

  private static List<Port> readingPorts(Instance instance, Component part) {
    return instance.sheet().portsOf(part).stream().filter(Port::reads).toList();
  }

  private Marks marksOf(Instance instance) {
    return marks.computeIfAbsent(instance, unused -> new Marks());
  }
}
