package flyspot.verifier.internal.proof;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.builtin.Netlist;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.pins.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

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

  private static final String JUNCTION = "junction";

  /** A part or a junction: what it does, and its slots. */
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
    final Netlist netlist;
    int[] classes = {};

    Side(Pinout pinout, Deadline deadline) {
      this.pinout = pinout;
      netlist = Netlist.of(pinout.design(), deadline);
      IdentityHashMap<Behaviour, String> kinds = new IdentityHashMap<>();
      for (Netlist.Piece piece : netlist.pieces()) {
        String kind = kinds.computeIfAbsent(piece.behaviour, Behaviour::signature);
        units.add(
            new Unit(
                kind, slotsOf(piece, Terminal.Input.class), slotsOf(piece, Terminal.Output.class)));
      }
      for (Netlist.Junction junction : netlist.junctions()) {
        units.add(
            new Unit(
                JUNCTION,
                junction.drivers().stream().mapToInt(slot -> slot).toArray(),
                new int[] {junction.net()}));
      }
    }

    private static int[] slotsOf(Netlist.Piece piece, Class<?> kind) {
      return piece.behaviour.terminals().stream()
          .filter(kind::isInstance)
          .flatMapToInt(terminal -> IntStream.of(piece.slots[terminal.number()]))
          .toArray();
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

  private static int numberOf(Map<Object, Integer> numbers, Object key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }
}
