package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.cells.Behaviour.Drive;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.circ.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A netlist as the simulator runs it: who drives what, and whom that wakes. It holds no state. */
final class Circuitry {
  /** One copy of a part. */
  static final class Unit {
    final Component owner;
    final Routine routine;

    /** By terminal. */
    final Span[] spans;

    final Driver[] drivers;

    Unit(Component owner, Routine routine, Span[] spans) {
      this.owner = owner;
      this.routine = routine;
      this.spans = spans;
      drivers = new Driver[routine.drives.length];
    }
  }

  /** Some slots that change together: an output of a part, an input, or a junction's net. */
  static final class Driver {
    final int number;
    final Span span;

    /** The units to wake, and for each the bits that it watches. */
    int[] watchers = {};

    long[] watchedBits = {};

    /** By bit, the junction that it drives; empty if no bit drives one. */
    @Nullable Joint[] joints = {};

    Driver(int number, Span span) {
      this.number = number;
      this.span = span;
    }
  }

  /** A net with several drivers or a pull resistor. */
  static final class Joint {
    final Driver net;
    final int pull;
    final int[] driverSlots;

    Joint(Driver net, Netlist.Junction junction) {
      this.net = net;
      pull = junction.pull();
      driverSlots = junction.drivers().stream().mapToInt(slot -> slot).toArray();
    }
  }

  private record Watch(int unit, long slots) {}

  final long[] powerOnLevels;
  final Unit[] units;
  final Driver[] drivers;
  final List<Driver> inputs;
  final Driver clock;
  final int[] outputs;
  final int longestDelay;
  final int stepLimit;

  /** For each 64 slots, the units that watch some. */
  private final List<List<Watch>> watches = new ArrayList<>();

  private final Map<Integer, Joint> jointOfSlot = new HashMap<>();
  private final List<Driver> made = new ArrayList<>();

  Circuitry(Netlist netlist) {
    stepLimit = netlist.stepLimit();
    outputs = netlist.outputs();
    powerOnLevels = Span.packed(netlist.powerOnLevels());
    for (int index = 0; index < powerOnLevels.length; index += 2) {
      watches.add(new ArrayList<>());
    }
    units = new Unit[netlist.pieces().size()];
    for (int number = 0; number < units.length; number++) {
      Netlist.Piece piece = netlist.pieces().get(number);
      units[number] =
          unitOf(
              number,
              piece,
              piece.behaviour.derived().get(Routine.class, () -> new Routine(piece.behaviour)));
    }
    for (Netlist.Junction junction : netlist.junctions()) {
      Joint joint = new Joint(driverOf(junction.net()), junction);
      junction.drivers().forEach(slot -> jointOfSlot.put(slot, joint));
    }
    int longest = 1;
    for (int number = 0; number < units.length; number++) {
      Unit unit = units[number];
      for (int i = 0; i < unit.drivers.length; i++) {
        Drive drive = unit.routine.drives[i];
        unit.drivers[i] = driverOf(netlist.pieces().get(number).slots[drive.output().number()]);
        longest = Math.max(longest, drive.delay());
      }
    }
    longestDelay = longest;
    inputs = netlist.inputs().stream().map(this::driverOf).toList();
    clock = driverOf(netlist.clock());
    drivers = made.toArray(new Driver[0]);
  }

  private Unit unitOf(int number, Netlist.Piece piece, Routine routine) {
    Span[] spans = new Span[piece.slots.length];
    Arrays.setAll(spans, terminal -> Span.of(piece.slots[terminal]));
    for (Terminal.Input input : routine.inputs) {
      for (Span run = spans[input.number()]; run != null; run = run.next) {
        long slots = (routine.watched[input.number()] >>> run.offset & run.mask) << run.shift;
        if (slots != 0) {
          watches.get(run.index / 2).add(new Watch(number, slots));
        }
      }
    }
    return new Unit(piece.owner, routine, spans);
  }

  private Driver driverOf(int... slots) {
    Driver driver = new Driver(made.size(), Span.of(slots));
    made.add(driver);
    List<Watch> found = new ArrayList<>();
    for (Span run = driver.span; run != null; run = run.next) {
      for (Watch watch : watches.get(run.index / 2)) {
        long bits = (watch.slots >>> run.shift & run.mask) << run.offset;
        if (bits != 0) {
          found.add(new Watch(watch.unit, bits));
        }
      }
    }
    driver.watchers = new int[found.size()];
    driver.watchedBits = new long[found.size()];
    for (int i = 0; i < found.size(); i++) {
      driver.watchers[i] = found.get(i).unit;
      driver.watchedBits[i] = found.get(i).slots;
    }
    for (int bit = 0; !jointOfSlot.isEmpty() && bit < slots.length; bit++) {
      Joint joint = jointOfSlot.get(slots[bit]);
      if (joint != null) {
        driver.joints = Arrays.copyOf(driver.joints, slots.length);
        driver.joints[bit] = joint;
      }
    }
    return driver;
  }
}
