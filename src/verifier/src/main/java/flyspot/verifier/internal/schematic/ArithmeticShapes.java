package flyspot.verifier.internal.schematic;

import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortName;
import flyspot.verifier.internal.schematic.Pen.Align;
import java.util.List;

/** The integer arithmetic parts and the BCD converters. */
final class ArithmeticShapes {
  private static final Box SQUARE = Box.of(-40, -20, 40, 40);
  private static final Font SIGN_FONT = Font.sans(18);

  private ArithmeticShapes() {}

  static boolean draw(Placed placed) {
    switch (placed.part().name()) {
      case "Adder" -> square(placed, "+", "c in", "c out");
      case "Subtractor" -> square(placed, "−", "b in", "b out");
      case "Multiplier" -> square(placed, "×", "c in", "c out");
      case "Divider" -> square(placed, "÷", "upper", "rem");
      case "SquareRoot" -> square(placed, "√", "upper", "rem");
      case "Negator" -> square(placed, "−x", "", "");
      case "Absolute" -> square(placed, "|x|", "", "ovf");
      case "Exponentiator" -> square(placed, "x^y", "", "upper");
      case "Comparator", "MinMax" -> square(placed, "", "", "");
      case "Shifter" -> square(placed, shift(placed.look("shift", "ll")), "", "");
      case "BitFinder" -> {
        String type = placed.look("type", "low1");
        List<String> words =
            List.of(
                "find", type.startsWith("low") ? "low" : "high", type.endsWith("0") ? "0" : "1");
        placed.pen().rect(SQUARE).lines(SQUARE.middleX(), 0, words, Font.sans(9));
      }
      case "BitAdder" -> {
        List<Port> inputs = placed.ports(PortName.IN);
        int height = Math.max(40, 10 * inputs.size());
        int top = inputs.size() < 4 ? -20 : inputs.get(0).offset().y() - 5;
        placed.pen().rect(-40, top, 40, height).centred(-10, 0, "#", SIGN_FONT);
      }
      case "Binary_to_BCD_converter" -> {
        Box body = Box.of(-30, -20, 60 * placed.ports(PortName.OUT).size(), 40);
        Blocks.draw(placed, body, port -> port.drives() ? "1" + "0".repeat(port.index()) : "Bin");
      }
      case "BCD_to_7_Segment_decoder" -> {
        placed.pen().rect(-10, -20, 50, 100).rect(-5, 0, 40, 60);
        placed.pen().centred(15, 70, "BCD", Blocks.PORT_FONT);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String shift(String kind) {
    return switch (kind) {
      case "lr" -> "→";
      case "ar" -> "±→";
      case "rl" -> "rol";
      case "rr" -> "ror";
      default -> "←";
    };
  }

  private static void square(Placed placed, String sign, String above, String below) {
    Blocks.draw(
        placed,
        SQUARE,
        port ->
            switch (port.name()) {
              case CARRY_IN -> above;
              case CARRY_OUT, REMAINDER -> below;
              case GREATER -> ">";
              case EQUAL -> "=";
              case LESS -> "<";
              case MINIMUM -> "min";
              case MAXIMUM -> "max";
              default -> "";
            });
    placed.pen().beside(-4, 0, sign, sign.length() == 1 ? SIGN_FONT : Font.PLAIN, Align.END);
  }
}
