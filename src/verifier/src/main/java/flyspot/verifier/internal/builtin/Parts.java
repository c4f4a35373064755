package flyspot.verifier.internal.builtin;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.finding.Kind;

/**
 * The catalogue of the parts that have a behaviour. Their ports are listed in {@link PartPorts}.
 */
final class Parts {
  private Parts() {}

  static void place(Component part, Site site) {
    switch (part.name()) {
      case "Constant", "Power", "Ground" -> Wiring.constant(part, site);
      case "Bit Extender" -> Wiring.extender(part, site);
      case "Transistor", "Transmission Gate" -> Wiring.transistor(part, site);
      case "AND Gate", "NAND Gate", "OR Gate", "NOR Gate" -> Gates.gate(part, site);
      case "XOR Gate", "XNOR Gate", "Odd Parity", "Even Parity" -> Gates.gate(part, site);
      case "NOT Gate", "Buffer" -> Gates.buffer(part, site);
      case "Controlled Buffer", "Controlled Inverter" -> Gates.controlledBuffer(part, site);
      case "Multiplexer" -> Plexers.multiplexer(part, site);
      case "Demultiplexer", "Decoder" -> Plexers.distributor(part, site);
      case "Priority Encoder" -> Plexers.priorityEncoder(part, site);
      case "BitSelector" -> Plexers.bitSelector(site);
      case "Adder", "Subtractor" -> Arithmetic.adder(part, site);
      case "Negator", "Absolute" -> Arithmetic.negator(part, site);
      case "Comparator" -> Arithmetic.comparator(part, site);
      case "MinMax" -> Arithmetic.minMax(part, site);
      case "Multiplier" -> Products.multiplier(part, site);
      case "Divider" -> Products.divider(part, site);
      case "SquareRoot" -> Products.squareRoot(site);
      case "Exponentiator" -> Products.exponentiator(part, site);
      case "Shifter" -> BitParts.shifter(part, site);
      case "BitAdder" -> BitParts.bitAdder(site);
      case "BitFinder" -> BitParts.bitFinder(part, site);
      case "Binary_to_BCD_converter" -> BitParts.binaryToBcd(site);
      case "BCD_to_7_Segment_decoder" -> BitParts.bcdToSegments(site);
      case "D Flip-Flop", "T Flip-Flop" -> FlipFlop.place(part, site);
      case "J-K Flip-Flop", "S-R Flip-Flop" -> FlipFlop.place(part, site);
      case "Register" -> Registers.register(part, site);
      case "Shift Register" -> Registers.shiftRegister(part, site);
      case "Random" -> Registers.random(part, site);
      case "Counter" -> Counter.place(part, site);
      case "ROM" -> Rom.place(part, site);
      case "RAM" -> Ram.place(part, site);
      case "Keyboard" -> Controls.idleKeyboard(part, site);
      default -> Chip.place(part, site);
    }
  }

  static BadInputException unknown(Component part) {
    Kind kind = part.version().isIta() ? Kind.UNKNOWN_PART_OF_FORK : Kind.UNKNOWN_PART;
    return kind.of(part.file(), part.line(), part.place(), part.version()).refusal();
  }
}
