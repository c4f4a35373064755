package flyspot.verifier.internal.symbolic;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.builtin.OpenNetlist;
import flyspot.verifier.internal.builtin.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the logic for each part of a drawing. The wide parts have theirs written out in this
 * package. Any other is small enough to be learnt from the simulator, by {@link TruthTable}.
 */
final class Translation {
  private final List<Element> elements = new ArrayList<>();

  /** One copy of a part, to which its logic is added. */
  record Place(Component part, Site site, List<Element> elements) {
    /** The slots that are watched must be all that the behaviour reads. */
    void logic(List<int[]> watched, List<int[]> drivers, Consumer<Logic> behaviour) {
      elements.add(new Element(part, Element.Kind.LOGIC, flat(watched), flat(drivers), behaviour));
    }

    /** Running it again, with nothing changed, must change nothing. */
    void memory(List<int[]> watched, List<int[]> held, Consumer<Logic> behaviour) {
      elements.add(new Element(part, Element.Kind.MEMORY, flat(watched), flat(held), behaviour));
    }

    /** Shows cells at a port. */
    void show(int[] cells, int[] drivers) {
      logic(
          List.of(cells),
          List.of(drivers),
          now -> now.driveEach(drivers, bit -> now.get(cells[bit])));
    }
  }

  private Translation() {}

  static Network of(Design design, Deadline deadline) {
    Translation translation = new Translation();
    OpenNetlist netlist = new OpenNetlist(design, translation::place, deadline);
    netlist.pieces().forEach(piece -> translation.elements.add(TruthTable.of(netlist, piece)));
    netlist.junctions().forEach(translation::join);
    Network.Terminals terminals =
        new Network.Terminals(
            netlist.inputs(), netlist.clock(), IntStream.of(netlist.outputs()).boxed().toList());
    return new Network(
        translation.elements,
        terminals,
        netlist.powerOnLevels(),
        netlist.delays(),
        design.file().stepLimit());
  }

  static int[] flat(List<int[]> ports) {
    return ports.stream().flatMapToInt(IntStream::of).toArray();
  }

  private boolean place(Component part, Site site) {
    if (part.library().equals("#Gates") && GateLogic.hasEmptyWire(site)) {
      return false;
    }
    Place place = new Place(part, site, elements);
    switch (part.name()) {
      case "AND Gate", "NAND Gate", "OR Gate", "NOR Gate" -> GateLogic.gate(place);
      case "XOR Gate", "XNOR Gate", "Odd Parity", "Even Parity" -> GateLogic.gate(place);
      case "Controlled Buffer", "Controlled Inverter" -> GateLogic.controlledBuffer(place);
      case "Bit Extender" -> GateLogic.extender(place);
      case "Multiplexer" -> PlexerLogic.multiplexer(place);
      case "Demultiplexer", "Decoder" -> PlexerLogic.distributor(place);
      case "Priority Encoder" -> PlexerLogic.priorityEncoder(place);
      case "BitSelector" -> PlexerLogic.bitSelector(place);
      case "Shifter" -> PlexerLogic.shifter(place);
      case "BitFinder" -> PlexerLogic.bitFinder(place);
      case "Adder", "Subtractor" -> ArithmeticLogic.adder(place);
      case "Negator", "Absolute" -> ArithmeticLogic.negator(place);
      case "Comparator" -> ArithmeticLogic.comparator(place);
      case "MinMax" -> ArithmeticLogic.minMax(place);
      case "BitAdder" -> ArithmeticLogic.bitAdder(place);
      case "Multiplier" -> ProductLogic.multiplier(place);
      case "Divider" -> ProductLogic.divider(place);
      case "D Flip-Flop", "T Flip-Flop" -> RegisterLogic.flipFlop(place);
      case "J-K Flip-Flop", "S-R Flip-Flop" -> RegisterLogic.flipFlop(place);
      case "Register" -> RegisterLogic.register(place);
      case "Shift Register" -> RegisterLogic.shiftRegister(place);
      case "Counter" -> CounterLogic.place(place);
      case "ROM" -> RomLogic.place(place);
      case "RAM" -> RamLogic.place(place);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void join(OpenNetlist.Junction junction) {
    int[] drivers = junction.drivers().stream().mapToInt(driver -> driver).toArray();
    Consumer<Logic> resolve =
        now -> {
          int high = Aig.FALSE;
          int low = Aig.FALSE;
          // An error counts as both a 0 and a 1.
          for (int driver : drivers) {
            Bit level = now.get(driver);
            high = now.aig.or(high, level.value());
            low = now.aig.or(low, now.aig.same(level.value(), level.undefined()));
          }
          Bit driven = new Bit(high, now.aig.and(high, low));
          now.drive(
              junction.net(),
              now.choose(now.aig.or(high, low), driven, Bit.ofLevel(junction.pull())));
        };
    elements.add(
        new Element(null, Element.Kind.JUNCTION, drivers, new int[] {junction.net()}, resolve));
  }
}
