package flyspot.verifier.internal.circ;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The attributes whose meaning is known. A later release or a fork may add one that moves a port or
 * changes what a part does, so its files are held against this list.
 */
public final class KnownAttributes {
  /** Those that only change the picture or serve an FPGA, and those that any part may have. */
  private static final Pattern COMMON =
      Pattern.compile(
          "facing|width|appearance|label(loc|font|color|visible)?|(off)?color|bg|radix"
              + "|showInTab|ShowInternalStructure|circuit(vhdl|vhdlpath|namedbox|namedboxfixedsize)?"
              + "|clabel(up|font|color)?|simulationFrequency|downloadFrequency|downloadBoard");

  private static final String GATE = "size|inputs|out|xor|negate\\d+";
  private static final String PLEXER = "select|selloc|enable|disabled|tristate|size";

  private KnownAttributes() {}

  /** The name of an attribute of the part that may mean something unknown, if it has one. */
  public static Optional<String> stranger(Component part) {
    return stranger(part.version(), part.attributes(), ownAttributes(part));
  }

  /** The same for the attributes of a circuit itself. */
  public static Optional<String> stranger(Circuit circuit) {
    return stranger(circuit.file().version(), circuit.attributes(), "");
  }

  private static Optional<String> stranger(
      Version version, Map<String, String> attributes, String own) {
    boolean isFork = version.isOriginal() && !version.isBefore(2, 7, 2);
    if (!isFork && !version.isEvolution5()) {
      return Optional.empty();
    }
    return attributes.keySet().stream()
        .filter(name -> !COMMON.matcher(name).matches() && !name.matches(own))
        .sorted()
        .findFirst();
  }

  private static String ownAttributes(Component part) {
    if (part.isSubcircuit()) {
      return "";
    }
    if (part.library().equals("#TTL")) {
      return "VccGndPorts";
    }
    boolean ita = part.version().isIta();
    String selectLevel = ita ? "|Select|simpleMode" : "";
    return switch (part.name()) {
      case "Pin" -> "type|output|behavior|tristate|pull|initial";
      case "Clock" -> "highDuration|lowDuration|phaseOffset";
      case "Splitter" -> "fanout|incoming|appear|spacing|bit\\d+";
      case "Constant" -> "value";
      case "Pull Resistor" -> "pull";
      case "Bit Extender" -> "in_width|out_width|type";
      case "Transistor", "Transmission Gate" -> "type|gate|selloc";
      case "AND Gate",
          "NAND Gate",
          "OR Gate",
          "NOR Gate",
          "XOR Gate",
          "XNOR Gate",
          "Odd Parity",
          "Even Parity" ->
          GATE;
      case "NOT Gate", "Buffer" -> "size|out";
      case "Controlled Buffer", "Controlled Inverter" ->
          "size|control" + (ita ? "|negatecontrol" : "");
      case "Multiplexer", "Demultiplexer", "Decoder", "Priority Encoder" -> PLEXER;
      case "BitSelector" -> "group|selloc";
      case "Comparator" -> "mode";
      case "Multiplier", "Divider", "MinMax", "Exponentiator" ->
          part.version().isOriginal() ? "" : "mode";
      case "Shifter" -> "shift";
      case "BitAdder" -> "inputs";
      case "BitFinder" -> "type";
      case "Binary_to_BCD_converter" -> "binvalue";
      case "D Flip-Flop", "T Flip-Flop", "J-K Flip-Flop", "S-R Flip-Flop" ->
          "trigger" + (ita ? "|enable|NewFFLayout|NegatePresetClear|Pre/Clr Positions" : "");
      case "Register" -> "trigger" + selectLevel;
      case "Counter" -> "trigger|max|ongoal" + (ita ? "|behavior" : "");
      case "Shift Register" -> "trigger|length|parallel";
      case "Random" -> "trigger|seed";
      case "ROM" -> "addrWidth|dataWidth|contents|line|misaligned" + selectLevel;
      case "RAM" ->
          part.version().isOriginal()
              ? "addrWidth|dataWidth|bus" + selectLevel
              : "addrWidth|dataWidth|enables|type|clearpin|trigger|asyncread|readbehav|byteenables|databus|line|misaligned";
      case "Button" -> "press";
      case "DipSwitch" -> "number";
      case "Keyboard" -> "buflen|trigger";
      case "LED", "7-Segment Display", "Hex Digit Display" -> "active|decimalPoint";
      default -> "";
    };
  }
}
