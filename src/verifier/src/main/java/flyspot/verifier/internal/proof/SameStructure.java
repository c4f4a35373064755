package flyspot.verifier.internal.proof;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.builtin.OpenNetlist;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells whether two drawings are the same parts on the same wires, however they are laid out. That
 * settles a case which nothing else can, such as a processor with a large RAM.
 *
 * <p>Each net gets a class from the parts that drive it and the classes of what those read, again
 * and again until no class splits. Nets of one class then carry the same level at every instant.
 */
final class SameStructure {
  /** Bits of ports times rounds. */
  private static final long MAX_WORK = 60_000_000;

  private static final Pattern ONLY_LOOKS =
      Pattern.compile("label.*|facing|color|.*loc|appearance");

  private static final String JUNCTION = "junction";

  /** A part or a piece of one: what it is, and its slots. */
  private static final class Unit {
    final String kind;
    final int[] reads;
    final int[] drives;

    Unit(String kind, int[] reads, int[] drives) {
      this.kind = kind;
      this.reads = reads;
      this.drives = drives;
    }
  }

  /** One drawing's units, and the present class of each of its slots. */
  private static final class Side {
    final List<Unit> units = new ArrayList<>();
    final Pinout pinout;
    final OpenNetlist netlist;
    int[] classes = {};

    Side(Pinout pinout, Deadline deadline) {
      this.pinout = pinout;
      netlist = new OpenNetlist(pinout.design(), this::take, deadline);
      for (OpenNetlist.Piece piece : netlist.pieces()) {
        // These pass a level on or not, which a run for each level shows.
        List<String> results = new ArrayList<>();
        for (int level = Level.LOW; level <= Level.ERROR; level++) {
          int given = level;
          results.add(
              Arrays.toString(netlist.run(piece, Words.of(piece.read().length, i -> given))));
        }
        String kind = piece.read().length == 1 ? "buffer" : kindOf(piece.owner());
        units.add(new Unit(kind + results, piece.read(), piece.written()));
      }
      for (OpenNetlist.Junction junction : netlist.junctions()) {
        units.add(
            new Unit(
                JUNCTION,
                junction.drivers().stream().mapToInt(slot -> slot).toArray(),
                new int[] {junction.net()}));
      }
    }

    private boolean take(Component part, Site site) {
      String wiring =
          site.ports().stream()
                  .map(
                      port ->
                          port.name()
                              + " "
                              + port.width()
                              + site.isTouched(port)
                              + site.isVoid(port))
                  .toList()
              + " "
              + site.openInputsAreErrors();
      units.add(
          new Unit(
              kindOf(part) + wiring,
              site.ports().stream()
                  .filter(Port::reads)
                  .flatMapToInt(port -> IntStream.of(site.nets(port)))
                  .toArray(),
              site.ports().stream()
                  .filter(Port::drives)
                  .flatMapToInt(port -> IntStream.of(site.drivers(port, 1)))
                  .toArray()));
      return true;
    }

    /** At first a slot is known by its level at power-on, and by the signal that sets it. */
    void start(Map<Object, Integer> numbers) {
      byte[] levels = netlist.powerOnLevels();
      String[] roles = new String[levels.length];
      Arrays.fill(roles, "");
      roles[netlist.clock()] = "clock parts";
      long[] rest = pinout.restValues();
      for (int pin = 0; pin < rest.length; pin++) {
        for (int bit = 0; bit < netlist.inputs().get(pin).length; bit++) {
          roles[netlist.inputs().get(pin)[bit]] = "held at " + (rest[pin] >>> bit & 1);
        }
      }
      BiConsumer<Tap, String> name =
          (tap, role) ->
              roles[netlist.inputs().get(tap.index())[tap.bit()]] = role + tap.inverted();
      List<Tap> inputs = pinout.inputs();
      IntStream.range(0, inputs.size()).forEach(i -> name.accept(inputs.get(i), "input " + i));
      pinout.clock().ifPresent(tap -> name.accept(tap, "clock"));
      pinout.reset().ifPresent(tap -> name.accept(tap, "reset"));
      classes = Words.of(levels.length, slot -> numberOf(numbers, levels[slot] + roles[slot]));
    }

    /** Returns the classes of the units. */
    Set<Integer> refine(Map<Object, Integer> numbers) {
      int[] next = Words.of(classes.length, slot -> numberOf(numbers, classes[slot]));
      Set<Integer> kinds = new HashSet<>();
      for (Unit unit : units) {
        IntStream read = IntStream.of(unit.reads).map(slot -> classes[slot]);
        int kind =
            numberOf(
                numbers,
                List.of(
                    unit.kind,
                    (unit.kind.equals(JUNCTION) ? read.sorted() : read).boxed().toList()));
        kinds.add(kind);
        for (int i = 0; i < unit.drives.length; i++) {
          next[unit.drives[i]] = numberOf(numbers, List.of(kind, i, classes[unit.drives[i]]));
        }
      }
      classes = next;
      return kinds;
    }

    List<String> outputs() {
      List<Connector> all = pinout.design().top().outputConnectors();
      return pinout.outputs().stream()
          .map(
              tap ->
                  classes[netlist.outputs()[Bench.bitsBefore(all, tap.index()) + tap.bit()]]
                      + " "
                      + tap.inverted())
          .toList();
    }
  }

  private SameStructure() {}

  static boolean holds(Pinout drawing, Pinout reference, Deadline deadline) {
    if (drawing.design().file().stepLimit() != reference.design().file().stepLimit()
        || !drawing.furtherChecks().equals(reference.furtherChecks())) {
      return false;
    }
    Side one = new Side(drawing, deadline);
    Side other = new Side(reference, deadline);
    Map<Object, Integer> numbers = new HashMap<>();
    one.start(numbers);
    other.start(numbers);
    long workPerRound =
        2L * (one.classes.length + one.units.stream().mapToLong(unit -> unit.reads.length).sum());
    long count = 0;
    for (long work = 0; work < MAX_WORK; work += workPerRound) {
      deadline.check();
      numbers.clear();
      // Equal sets of units also mean that whatever oscillates in one does so in the other.
      if (!one.refine(numbers).equals(other.refine(numbers))
          || !one.outputs().equals(other.outputs())) {
        return false;
      }
      long before = count;
      count =
          IntStream.concat(IntStream.of(one.classes), IntStream.of(other.classes))
              .distinct()
              .count();
      if (count == before) {
        return true;
      }
    }
    return false;
  }

  private static String kindOf(Component part) {
    Map<String, String> settings = new TreeMap<>(part.attributes());
    settings.keySet().removeIf(ONLY_LOOKS.asMatchPredicate());
    return Stream.of(
            part.version(),
            part.library(),
            part.name(),
            settings.keySet(),
            settings.values().stream().map(value -> value.length() + ":" + value).toList())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private static int numberOf(Map<Object, Integer> numbers, Object key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }
}
