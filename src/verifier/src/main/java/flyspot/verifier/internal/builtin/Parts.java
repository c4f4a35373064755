package flyspot.verifier.internal.builtin;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Component;

/** The catalogue of the parts that have a behaviour. */
final class Parts {
  private Parts() {}

  static void place(Component part, Site site) {
    if (!part.version().isBefore(5, 0, 0)) {
      throw unknown(part.file(), "the parts of " + part.version());
    }
    switch (part.name()) {
      case "Constant", "Power", "Ground" -> Arithmetic.constant(part, site);
      case "Bit Extender" -> Arithmetic.extender(part, site);
      case "Adder" -> Arithmetic.adder(part, site);
      case "Comparator" -> Arithmetic.comparator(part, site);
      case "AND Gate", "NAND Gate", "OR Gate", "NOR Gate" -> Gates.gate(part, site);
      case "XOR Gate", "XNOR Gate", "Odd Parity", "Even Parity" -> Gates.gate(part, site);
      case "NOT Gate", "Buffer" -> Gates.buffer(part, site);
      case "Controlled Buffer", "Controlled Inverter" -> Gates.controlledBuffer(part, site);
      case "Multiplexer" -> Plexers.multiplexer(part, site);
      case "Demultiplexer" -> Plexers.demultiplexer(part, site);
      case "Decoder" -> Plexers.decoder(part, site);
      case "Priority Encoder" -> Plexers.priorityEncoder(part, site);
      case "BitSelector" -> Plexers.bitSelector(part, site);
      case "D Flip-Flop", "T Flip-Flop" -> FlipFlop.place(part, site);
      case "J-K Flip-Flop", "S-R Flip-Flop" -> FlipFlop.place(part, site);
      case "Register" -> Registers.register(part, site);
      case "Shift Register" -> Registers.shiftRegister(part, site);
      case "Counter" -> Counter.place(part, site);
      case "ROM" -> Rom.place(part, site);
      default -> throw unknown(part.file() + ": line " + part.line(), "the " + part);
    }
  }

  /** Whether a memory part has the small shape of Logisim 2.7.1. */
  static boolean isClassic(Component part) {
    String fallback = part.version().isHolyCross() ? "classic" : "logisim_evolution";
    return part.version().isOriginal()
        || part.choice("appearance", fallback, "classic", "evolution", "logisim_evolution")
            .equals("classic");
  }

  static BadInputException unknown(String place, String what) {
    return new BadInputException(
        place, "the builtin engine does not know " + what + "; use Logisim (--engine logisim)");
  }
}
