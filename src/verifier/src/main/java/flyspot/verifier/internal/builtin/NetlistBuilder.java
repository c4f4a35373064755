package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Flattens a design. As in Logisim, a signal takes one gate delay to enter or leave a subcircuit.
 */
final class NetlistBuilder {
  private static final int PIN_DELAY = 1;

  private final Layout layout;
  private final Design design;
  private final Deadline deadline;
  private final BiPredicate<Component, Site> takesOver;
  private final Consumer<OpenNetlist.Piece> pieces;
  private final Slots slots;
  private final int clock;
  private final IdentityHashMap<Component, int[]> settings = new IdentityHashMap<>();
  private final IdentityHashMap<Component, RomContents> roms = new IdentityHashMap<>();

  NetlistBuilder(Layout layout, Deadline deadline) {
    this(layout, deadline, (part, site) -> false, piece -> {});
  }

  /** For an {@link OpenNetlist}. */
  NetlistBuilder(
      Layout layout,
      Deadline deadline,
      BiPredicate<Component, Site> takesOver,
      Consumer<OpenNetlist.Piece> pieces) {
    this.takesOver = takesOver;
    this.pieces = pieces;
    this.layout = layout;
    this.design = layout.design();
    this.deadline = deadline;
    slots = new Slots(design);
    clock = slots.add(LOW);
  }

  Netlist build() {
    return build(top -> {});
  }

  /** The listener is told where the nets of each use of a circuit have gone. */
  Netlist build(Consumer<Instance> listener) {
    Optional<BadInputException> unknown = layout.unknownAttribute();
    if (unknown.isPresent()) {
      throw unknown.get();
    }
    List<int[]> inputs = design.top().inputConnectors().stream().map(this::settingOf).toList();
    Copy top = new Copy(design.top());
    for (Component pin : design.top().inputs()) {
      top.siteOf(pin).follow(Objects.requireNonNull(settings.get(pin)), Gates.UNCHANGED);
    }
    List<int[]> outputs =
        design.top().outputConnectors().stream().map(output -> top.netsOf(output.part())).toList();
    listener.accept(top.instance);
    Netlist netlist = slots.toNetlist();
    netlist.inputs = inputs;
    netlist.outputs = outputs.stream().flatMapToInt(Arrays::stream).toArray();
    netlist.clock = clock;
    netlist.stepLimit = design.file().stepLimit();
    return netlist;
  }

  /** The cells that hold how an input is set. Those inside a subcircuit stay at rest. */
  private int[] settingOf(Connector input) {
    return settings.computeIfAbsent(
        input.part(), part -> slots.addNumber(input.initial(), input.width()));
  }

  /** How an input pin passes on what reaches it from outside. */
  private static int entryOf(Component pin, boolean isVoid) {
    String behavior = pin.pinBehavior();
    boolean pulls = behavior.startsWith("pull");
    int pulled = behavior.equals("pullup") ? HIGH : LOW;
    // Before 5.0, a port with no wire arrives as 0.
    int floating = pulls || (isVoid && !pin.version().isEvolution5()) ? pulled : FLOATING;
    int error = pulls && pin.version().isOriginal() ? pulled : ERROR;
    return Gates.table(level -> level == FLOATING ? floating : (level == ERROR ? error : level));
  }

  /** One use of a circuit, with nets of its own. */
  private final class Copy {
    private final Sheet sheet;
    private final int[] slotOfNet;
    private final Instance instance;

    Copy(Circuit circuit) {
      sheet = layout.sheetOf(circuit);
      slotOfNet = new int[sheet.netCount()];
      Arrays.setAll(slotOfNet, net -> slots.add(sheet.pull(net)));
      instance = new Instance(sheet, slotOfNet);
      for (Component part : circuit.components()) {
        deadline.check();
        if (layout.matters(part) && !part.is("Pin")) {
          place(part);
        }
      }
    }

    Placement siteOf(Component part) {
      return new Placement(this, part);
    }

    /** The nets that an output reads. */
    int[] netsOf(Component output) {
      return Slots.flatten(siteOf(output).inputs(IN));
    }

    private void place(Component part) {
      Placement site = siteOf(part);
      Optional<Connector> connector = Connector.of(part);
      if (part.isSubcircuit()) {
        addSubcircuit(design.subcircuit(part), site);
      } else if (part.is("Clock")) {
        site.follow(new int[] {clock}, Gates.UNCHANGED);
      } else if (connector.isEmpty()) {
        if (!takesOver.test(part, site)) {
          Parts.place(part, site);
        }
      } else if (connector.get().kind().isInput()) {
        Controls.place(connector.get(), site, settingOf(connector.get()));
      }
    }

    private void addSubcircuit(Circuit circuit, Placement site) {
      Copy inner = new Copy(circuit);
      instance.adopt(site.part, inner.instance);
      for (Port port : site.ports()) {
        Component pin = layout.symbolOf(circuit).terminals().get(port.index()).pin();
        if (pin.isOutputPin()) {
          Gates.addBuffers(site, inner.netsOf(pin), site.drivers(port, PIN_DELAY), Gates.UNCHANGED);
        } else if (layout.matters(pin)) {
          inner.siteOf(pin).follow(site.nets(port), entryOf(pin, site.isVoid(port)));
        }
      }
    }
  }

  /** One part in one copy of its circuit. */
  private final class Placement implements Site {
    private final Copy copy;
    private final Sheet sheet;
    private final Component part;
    private final List<int[]> ownNets = new ArrayList<>();
    private final List<int[]> ownDrivers = new ArrayList<>();
    private final List<int[]> ownCells = new ArrayList<>();

    Placement(Copy copy, Component part) {
      this.copy = copy;
      this.sheet = copy.sheet;
      this.part = part;
      if (!sheet.knowsPortsOf(part)) {
        throw sheet.faultOf(part).orElseGet(() -> Parts.unknown(part));
      }
    }

    /** Makes this part, an input pin or a clock, send what the source holds. */
    void follow(int[] source, int table) {
      int[] drivers = output(OUT, PIN_DELAY);
      if (Arrays.stream(sheet.busAt(ports().get(0).at()).nets())
          .allMatch(net -> sheet.driverCount(net) == 1)) {
        Gates.addBuffers(this, source, drivers, table);
        return;
      }
      // Logisim's pin sends nothing new while another driver already gives the wire that value.
      int[] wire = input(OUT);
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
    public List<Port> ports() {
      return sheet.portsOf(part);
    }

    @Override
    public int[] nets(Port port) {
      return noted(ownNets, slotsAt(port));
    }

    private static int[] noted(List<int[]> notes, int[] slots) {
      notes.add(slots);
      return slots;
    }

    private int[] slotsAt(Port port) {
      Sheet.Bus bus = sheet.busAt(port.at());
      if (bus.clashes()) {
        return slots.add(FLOATING, port.width());
      }
      slots.grow(port.width());
      int[] nets = new int[port.width()];
      Arrays.setAll(nets, bit -> copy.slotOfNet[bus.nets()[bit]]);
      return nets;
    }

    @Override
    public int[] drivers(Port port, int delay) {
      Sheet.Bus bus = sheet.busAt(port.at());
      int[] drivers = noted(ownDrivers, slotsAt(port));
      for (int bit = 0; bit < drivers.length; bit++) {
        boolean isJunction =
            !bus.clashes()
                && (sheet.driverCount(bus.nets()[bit]) > 1
                    || sheet.pull(bus.nets()[bit]) != FLOATING);
        drivers[bit] = slots.driverOf(drivers[bit], isJunction, delay);
      }
      return drivers;
    }

    @Override
    public int[] cells(int count) {
      return noted(ownCells, slots.add(LOW, count));
    }

    @Override
    public boolean isTouched(Port port) {
      return sheet.isTouched(port.at());
    }

    @Override
    public boolean isVoid(Port port) {
      return !part.version().isOriginal() && sheet.isVoid(port.at());
    }

    @Override
    public boolean openInputsAreErrors() {
      return design.file().openInputsAreErrors();
    }

    @Override
    public void addLogic(Part logic, List<int[]> inputs, List<int[]> outputs) {
      slots.addPart(logic, inputs, outputs);
      int[] read = Slots.flatten(inputs);
      pieces.accept(new OpenNetlist.Piece(logic, part, read, read, Slots.flatten(outputs), false));
    }

    @Override
    public void addMemory(Part memory, int[]... watched) {
      slots.addPart(memory, List.of(watched), null);
      int[] wakers = Slots.flatten(List.of(watched));
      int[] cells = Slots.flatten(ownCells);
      int[] read =
          IntStream.of(Slots.flatten(List.of(wakers, Slots.flatten(ownNets), cells)))
              .distinct()
              .toArray();
      int[] written = Slots.flatten(List.of(Slots.flatten(ownDrivers), cells));
      pieces.accept(new OpenNetlist.Piece(memory, part, wakers, read, written, true));
    }

    @Override
    public RomContents contents(Supplier<RomContents> reader) {
      return roms.computeIfAbsent(part, unused -> reader.get());
    }
  }
}
