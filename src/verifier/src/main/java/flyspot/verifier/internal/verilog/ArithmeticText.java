package flyspot.verifier.internal.verilog;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.EQUAL;
import static flyspot.verifier.internal.ports.PortName.FOUND;
import static flyspot.verifier.internal.ports.PortName.GREATER;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LESS;
import static flyspot.verifier.internal.ports.PortName.MAXIMUM;
import static flyspot.verifier.internal.ports.PortName.MINIMUM;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.REMAINDER;

import flyspot.verifier.internal.circ.Version;
import flyspot.verifier.internal.ports.PortName;
import java.util.Optional;
import java.util.stream.IntStream;

/** The arithmetic parts as Verilog. */
final class ArithmeticText {
  private ArithmeticText() {}

  /** False if the part is of another kind. */
  static boolean write(PartText text) {
    switch (text.part.name()) {
      case "Adder" -> adder(text, " + ");
      case "Subtractor" -> adder(text, " - ");
      case "Negator" -> text.assign(OUT, "-" + text.in(IN));
      case "Absolute" -> {
        int sign = text.width(IN) - 1;
        text.assign(
            OUT, text.bits(text.port(IN), sign, 1) + " ? -" + text.in(IN) + " : " + text.in(IN));
        text.assign(CARRY_OUT, text.in(IN) + " == " + Names.number(1L << sign, sign + 1));
      }
      case "Comparator" -> {
        boolean signed = !text.part.choice("mode", "twosComplement", "unsigned").equals("unsigned");
        text.assign(GREATER, joined(text, " > ", signed));
        text.assign(EQUAL, joined(text, " == ", false));
        text.assign(LESS, joined(text, " < ", signed));
      }
      case "MinMax" -> {
        text.assign(
            MINIMUM, joined(text, " < ", isSigned(text)) + " ? " + joined(text, " : ", false));
        text.assign(
            MAXIMUM, joined(text, " > ", isSigned(text)) + " ? " + joined(text, " : ", false));
      }
      case "Multiplier" -> multiplier(text);
      case "Divider" -> divider(text);
      case "Shifter" -> shifter(text);
      case "BitAdder" -> text.assign(OUT, countOfOnes(text));
      case "BitFinder" -> bitFinder(text);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void adder(PartText text, String operator) {
    String sum =
        joined(text, operator, false)
            + text.wired(CARRY_IN).map(carry -> operator + carry).orElse("");
    assignBoth(text, CARRY_OUT, sum);
  }

  private static void multiplier(PartText text) {
    Version version = text.part.version();
    boolean signed =
        version.isOriginal() ? text.width(IN) == Integer.SIZE && !version.isIta() : isSigned(text);
    assignBoth(
        text,
        CARRY_OUT,
        joined(text, " * ", signed)
            + text.wired(CARRY_IN).map(addend -> " + " + read(addend, signed)).orElse(""));
  }

  /** The result is as wide as both outputs together. */
  private static void assignBoth(PartText text, PortName upper, String result) {
    if (!text.isUsed(text.port(upper))) {
      text.assign(OUT, result);
    } else if (text.isUsed(text.port(OUT))) {
      text.line("assign {" + text.in(upper) + ", " + text.in(OUT) + "} = " + result + ";");
    } else {
      String whole = text.wire("result", text.width(OUT) + text.width(upper), result);
      text.assign(upper, whole + " >> " + text.width(OUT));
    }
  }

  /** Dividing by 0 is dividing by 1. */
  private static void divider(PartText text) {
    Version version = text.part.version();
    int width = text.width(IN);
    Optional<String> upper = text.wired(CARRY_IN);
    boolean signed = !version.isOriginal() && isSigned(text);
    if (upper.isPresent()
        && (version.isOriginal()
            ? width == Integer.SIZE
            : signed && width > Integer.SIZE && !version.isEvolution5())) {
      throw text.cannotBeWritten();
    }
    String dividend = upper.map(half -> "{" + half + ", " + text.in(IN) + "}").orElse(text.in(IN));
    String divisor =
        text.wire(
            "divisor",
            width,
            text.in(IN, 1) + " == 0 ? " + Names.number(1, width) + " : " + text.in(IN, 1));
    if (!signed && !version.isOriginal() && !version.isEvolution5() && width <= Integer.SIZE) {
      text.line("// Logisim-evolution 4.1 extends the signs, and only then divides without them.");
      dividend = text.wire("wide_dividend", Long.SIZE, read(dividend, true));
      divisor = text.wire("wide_divisor", Long.SIZE, read(divisor, true));
    }
    text.assign(OUT, read(dividend, signed) + " / " + read(divisor, signed));
    text.assign(REMAINDER, read(dividend, signed) + " % " + read(divisor, signed));
  }

  private static void shifter(PartText text) {
    String data = text.in(IN);
    int width = text.width(IN);
    String by = text.in(IN, 1);
    String turn = Integer.bitCount(width) == 1 && width > 1 ? by : "(" + by + " % " + width + ")";
    text.assign(
        OUT,
        switch (text.part.choice("shift", "ll", "lr", "ar", "rl", "rr")) {
          case "ll" -> data + " << " + by;
          case "lr" -> data + " >> " + by;
          case "ar" -> read(data, true) + " >>> " + by;
          case "rl" -> "{2{" + data + "}} >> " + width + " - " + turn;
          default -> "{2{" + data + "}} >> " + turn;
        });
  }

  private static String countOfOnes(PartText text) {
    return text.ports(IN).stream()
        .filter(port -> !text.isVoid(port))
        .flatMap(port -> IntStream.range(0, port.width()).mapToObj(bit -> text.bits(port, bit, 1)))
        .reduce((a, b) -> a + " + " + b)
        .orElse("0");
  }

  private static void bitFinder(PartText text) {
    String type = text.part.choice("type", "low1", "high1", "low0", "high0");
    int width = text.width(IN);
    StringBuilder index = new StringBuilder();
    for (int i = 0; i < width; i++) {
      int bit = type.startsWith("low") ? i : width - 1 - i;
      index.append(
          "\n    "
              + (type.endsWith("1") ? "" : "!")
              + text.bits(text.port(IN), bit, 1)
              + " ? "
              + bit
              + " :");
    }
    text.assign(OUT, index + " 0");
    text.assign(FOUND, (type.endsWith("1") ? "|" : "~&") + text.in(IN));
  }

  private static boolean isSigned(PartText text) {
    return text.part.choice("mode", "unsigned", "twosComplement").equals("twosComplement");
  }

  private static String joined(PartText text, String operator, boolean signed) {
    return read(text.in(IN, 0), signed) + operator + read(text.in(IN, 1), signed);
  }

  private static String read(String operand, boolean signed) {
    return signed ? "$signed(" + operand + ")" : operand;
  }
}
