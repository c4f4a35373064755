package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.circ.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Flattens a design. As in Logisim, a signal takes one gate delay to enter or leave a subcircuit.
 */
final class NetlistBuilder {
  /** The most bits of wire, memory and ports. */
  static final int MAX_SIZE = 1_000_000;

  private static final int PIN_DELAY = 1;
  private static final int UNCHANGED = Gates.table(level -> level);

  private final Design design;
  private final Deadline deadline;
  private final Slots slots;
  private final int clock;
  private final Map<Circuit, Sheet> sheets = new HashMap<>();
  private final Map<Circuit, Symbol> symbols = new HashMap<>();
  private final IdentityHashMap<Component, RomContents> roms = new IdentityHashMap<>();

  NetlistBuilder(Design design, Deadline deadline) {
    this.design = design;
    this.deadline = deadline;
    slots = new Slots(design);
    clock = slots.add(LOW);
  }

  static BadInputException tooLarge(Design design) {
    return design.fault("is larger than the limit of " + MAX_SIZE + " bits of wire and ports");
  }

  Netlist build() {
    Copy top = new Copy(design.top());
    List<int[]> inputs = new ArrayList<>();
    for (Component pin : design.top().inputs()) {
      int[] setting = slots.add(LOW, pin.width(1));
      top.siteOf(pin).follow(setting, UNCHANGED);
      inputs.add(setting);
    }
    List<int[]> outputs = design.top().outputs().stream().map(top::netsOf).toList();
    Netlist netlist = slots.toNetlist();
    netlist.inputs = inputs;
    netlist.outputs = outputs.stream().flatMapToInt(Arrays::stream).toArray();
    netlist.clock = clock;
    netlist.stepLimit = design.file().stepLimit();
    return netlist;
  }

  private Sheet layOut(Circuit circuit) {
    Sheet sheet = new Sheet(design, circuit, this::symbolOf);
    slots.grow(sheet.size());
    return sheet;
  }

  private Symbol symbolOf(Circuit circuit) {
    return symbols.computeIfAbsent(circuit, Symbol::of);
  }

  /** How an input pin passes on what reaches it from outside. */
  private static int entryOf(Component pin, boolean isVoid) {
    String behavior = pin.pinBehavior();
    boolean pulls = behavior.startsWith("pull");
    int pulled = behavior.equals("pullup") ? HIGH : LOW;
    int floating = pulls || isVoid ? pulled : FLOATING;
    int error = pulls && pin.version().isOriginal() ? pulled : ERROR;
    return Gates.table(level -> level == FLOATING ? floating : (level == ERROR ? error : level));
  }

  /** One use of a circuit, with nets of its own. */
  private final class Copy {
    private final Sheet sheet;
    private final int[] slotOfNet;

    Copy(Circuit circuit) {
      sheet = sheets.computeIfAbsent(circuit, NetlistBuilder.this::layOut);
      slotOfNet = new int[sheet.netCount()];
      Arrays.setAll(slotOfNet, net -> slots.add(sheet.pull(net)));
      for (Component part : circuit.components()) {
        deadline.check();
        if (part.isSubcircuit()) {
          addSubcircuit(part);
        } else if (part.is("Clock")) {
          siteOf(part).follow(new int[] {clock}, UNCHANGED);
        } else if (!part.is("Pin") && !Sheet.isPassive(part)) {
          Parts.place(part, siteOf(part));
        }
      }
    }

    Placement siteOf(Component part) {
      return new Placement(this, part);
    }

    int[] netsOf(Component pin) {
      return siteOf(pin).input(Point.ORIGIN, pin.width(1));
    }

    private void addSubcircuit(Component part) {
      Circuit circuit = design.subcircuit(part);
      Copy inner = new Copy(circuit);
      Placement site = siteOf(part);
      for (Symbol.Terminal terminal : symbolOf(circuit).terminals()) {
        Component pin = terminal.pin();
        Point at = terminal.offsetIn(part);
        if (pin.isOutputPin()) {
          int[] outside = site.output(at, pin.width(1), PIN_DELAY);
          Gates.addBuffers(site, inner.netsOf(pin), outside, UNCHANGED);
        } else {
          inner.siteOf(pin).follow(site.input(at, pin.width(1)), entryOf(pin, site.isVoid(at)));
        }
      }
    }
  }

  /** One part in one copy of its circuit. */
  private final class Placement implements Site {
    private final Copy copy;
    private final Sheet sheet;
    private final Component part;

    Placement(Copy copy, Component part) {
      this.copy = copy;
      this.sheet = copy.sheet;
      this.part = part;
    }

    /** Makes this part, an input pin or a clock, send what the source holds. */
    void follow(int[] source, int table) {
      int[] drivers = output(Point.ORIGIN, source.length, PIN_DELAY);
      if (Arrays.stream(sheet.busAt(part.at()).nets).allMatch(net -> sheet.driverCount(net) == 1)) {
        Gates.addBuffers(this, source, drivers, table);
        return;
      }
      // Logisim's pin sends nothing new while another driver already gives the wire that value.
      int[] wire = input(Point.ORIGIN, source.length);
      Part pin =
          signals -> {
            boolean differs = false;
            for (int bit = 0; bit < wire.length; bit++) {
              differs |= signals.get(wire[bit]) != Gates.lookUp(table, signals.get(source[bit]));
            }
            for (int bit = 0; differs && bit < wire.length; bit++) {
              signals.drive(drivers[bit], Gates.lookUp(table, signals.get(source[bit])));
            }
          };
      addMemory(pin, source, wire);
    }

    @Override
    public int[] input(Point at, int width) {
      Sheet.Bus bus = sheet.busAt(onSheet(at));
      if (bus.clashes) {
        return slots.add(FLOATING, width);
      }
      slots.grow(width);
      int[] nets = new int[width];
      Arrays.setAll(nets, bit -> copy.slotOfNet[bus.nets[bit]]);
      return nets;
    }

    @Override
    public int[] output(Point at, int width, int delay) {
      Sheet.Bus bus = sheet.busAt(onSheet(at));
      int[] drivers = input(at, width);
      for (int bit = 0; bit < width; bit++) {
        boolean isJunction =
            !bus.clashes
                && (sheet.driverCount(bus.nets[bit]) > 1 || sheet.pull(bus.nets[bit]) != FLOATING);
        drivers[bit] = slots.driverOf(drivers[bit], isJunction, delay);
      }
      return drivers;
    }

    @Override
    public int[] tristateOutput(Point at, int width, int delay) {
      return output(at, width, delay);
    }

    @Override
    public int[] cells(int count) {
      return slots.add(LOW, count);
    }

    @Override
    public boolean isTouched(Point at) {
      return sheet.isTouched(onSheet(at));
    }

    @Override
    public boolean isVoid(Point at) {
      return !part.version().isOriginal() && sheet.isVoid(onSheet(at));
    }

    @Override
    public boolean openInputsAreErrors() {
      return design.file().openInputsAreErrors();
    }

    @Override
    public void addLogic(Part logic, List<int[]> inputs, List<int[]> outputs) {
      slots.addPart(logic, inputs, outputs);
    }

    @Override
    public void addMemory(Part memory, int[]... watched) {
      slots.addPart(memory, List.of(watched), null);
    }

    @Override
    public RomContents contents(Supplier<RomContents> reader) {
      return roms.computeIfAbsent(part, unused -> reader.get());
    }

    private Point onSheet(Point offset) {
      return part.at().plus(offset.x(), offset.y());
    }
  }
}
