package flyspot.verifier.internal.builtin;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Behaviour;
import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Surroundings.View;
import flyspot.verifier.internal.cells.Terminal;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.wiring.Behaviours;
import flyspot.verifier.internal.wiring.Layout;
import flyspot.verifier.internal.wiring.Sheet;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Flattens a design: each use of a circuit gets nets of its own, and a copy of each part. */
final class NetlistBuilder {
  private static final int[] NO_SLOTS = {};

  private final Layout layout;
  private final Design design;
  private final Deadline deadline;
  private final Behaviours behaviours;
  private final Netlist netlist;
  private final IdentityHashMap<Component, int[]> settings = new IdentityHashMap<>();

  NetlistBuilder(Layout layout, Deadline deadline) {
    this.layout = layout;
    this.design = layout.design();
    this.deadline = deadline;
    behaviours = new Behaviours(design, View.EXACT);
    netlist = new Netlist(design);
  }

  /** The listener is told where the nets of each use of a circuit have gone. */
  Netlist build(Consumer<Instance> listener) {
    Optional<BadInputException> unknown = layout.unknownAttribute();
    if (unknown.isPresent()) {
      throw unknown.get();
    }
    netlist.clock = netlist.addSlots(1, bit -> Level.LOW)[0];
    netlist.inputs = design.top().inputConnectors().stream().map(this::settingOf).toList();
    Instance top = instanceOf(design.top());
    for (Component pin : design.top().inputs()) {
      place(top, pin, Contact.DRIVEN, Objects.requireNonNull(settings.get(pin)));
    }
    netlist.outputs =
        design.top().outputConnectors().stream()
            .flatMap(
                output ->
                    Port.named(top.sheet().requirePortsOf(output.part()), PortName.IN).stream())
            .flatMapToInt(port -> Arrays.stream(netsAt(top, port)))
            .toArray();
    listener.accept(top);
    return netlist;
  }

  /** The slots that hold how an input is set. Those inside a subcircuit stay at rest. */
  private int[] settingOf(Connector input) {
    return settings.computeIfAbsent(
        input.part(),
        part -> netlist.addSlots(input.width(), bit -> (int) (input.initial() >>> bit & 1)));
  }

  /** All of a circuit but its pins, which its user places. */
  private Instance instanceOf(Circuit circuit) {
    Sheet sheet = layout.sheetOf(circuit);
    Instance instance = new Instance(sheet, netlist.addSlots(sheet.netCount(), sheet::pull));
    for (Component part : circuit.components()) {
      if (!layout.matters(part) || part.is("Pin")) {
        continue;
      }
      deadline.check();
      Optional<Connector> connector = Connector.of(part);
      if (part.isSubcircuit()) {
        addSubcircuit(instance, part);
      } else if (connector.isEmpty()) {
        place(instance, part, Contact.DRIVEN, new int[] {netlist.clock});
      } else if (connector.get().kind().isInput()) {
        place(instance, part, Contact.DRIVEN, settingOf(connector.get()));
      }
    }
    return instance;
  }

  private void addSubcircuit(Instance outer, Component part) {
    List<Port> ports = outer.sheet().requirePortsOf(part);
    Instance inner = instanceOf(design.subcircuit(part));
    outer.adopt(part, inner);
    for (Port port : ports) {
      Component pin = layout.pinBehind(port);
      if (pin.isOutputPin()) {
        place(inner, pin, Contact.DRIVEN, driversAt(outer, port));
      } else if (layout.matters(pin)) {
        place(inner, pin, outer.sheet().contactOf(port), netsAt(outer, port));
      }
    }
  }

  /** The outside is what a pin, a clock or a button has on its other side. */
  private void place(Instance instance, Component part, Contact contact, int[] outside) {
    Sheet sheet = instance.sheet();
    Behaviour behaviour = behaviours.of(sheet, part, sheet::contactOf, contact);
    List<Port> ports = sheet.portsOf(part);
    int[][] slots = new int[behaviour.terminals().size()][];
    for (Terminal terminal : behaviour.terminals()) {
      int[] own;
      if (terminal instanceof Terminal.Input input) {
        own =
            input.port() == Terminal.OUTSIDE ? outside : netsAt(instance, ports.get(input.port()));
      } else if (terminal instanceof Terminal.Output output) {
        own =
            output.port() == Terminal.OUTSIDE
                ? outside
                : driversAt(instance, ports.get(output.port()));
      } else if (terminal instanceof Terminal.Kept kept) {
        own = slots[kept.output().number()];
      } else if (terminal instanceof Terminal.Cell cell) {
        own = netlist.addSlots(cell.width(), bit -> cell.powerOnLevel());
      } else if (terminal instanceof Terminal.Table) {
        own = NO_SLOTS;
      } else {
        int count = terminal instanceof Terminal.Words ? WordStore.NUMBER_BITS : terminal.width();
        own = netlist.addSlots(count, bit -> Level.LOW);
      }
      slots[terminal.number()] = own;
    }
    netlist.add(new Netlist.Piece(part, behaviour, slots));
  }

  private int[] netsAt(Instance instance, Port port) {
    Sheet.Bus bus = instance.sheet().busAt(port.at());
    if (bus.clashes()) {
      return netlist.addSlots(port.width(), bit -> Level.FLOATING);
    }
    netlist.grow(port.width());
    int[] nets = new int[port.width()];
    for (int bit = 0; bit < nets.length; bit++) {
      nets[bit] = instance.slotOf(bus.nets()[bit]);
    }
    return nets;
  }

  private int[] driversAt(Instance instance, Port port) {
    Sheet sheet = instance.sheet();
    int[] nets = sheet.busAt(port.at()).nets();
    int[] drivers = netsAt(instance, port);
    for (int bit = 0; bit < nets.length; bit++) {
      if (sheet.driverCount(nets[bit]) > 1 || sheet.pull(nets[bit]) != Level.FLOATING) {
        drivers[bit] = netlist.addDriver(drivers[bit]);
      }
    }
    return drivers;
  }
}
