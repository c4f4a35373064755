package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/** The parts that work on numbers: constants, bit extender, adder and comparator. */
final class Arithmetic {
  private static final Point FIRST_OPERAND = new Point(-40, -10);
  private static final Point SECOND_OPERAND = new Point(-40, 10);

  private Arithmetic() {}

  static void constant(Component part, Site site) {
    long rail = part.is("Power") ? -1 : 0;
    long value = part.is("Constant") ? part.bits("value", 1) : rail;
    int[] output = site.output(Point.ORIGIN, part.width(1), 1);
    site.addLogic(signals -> signals.driveNumber(output, value), List.of(), List.of(output));
  }

  static void extender(Component part, Site site) {
    String fallback = part.version().isOriginal() ? "zero" : "sign";
    String type = part.choice("type", fallback, "zero", "one", "sign", "input");
    Point inputAt = new Point(-40, 0);
    Point fillAt = new Point(-20, -20);
    int[] output = site.output(0, 0, part.number("out_width", 16, 1, Component.MAX_WIDTH), 1);
    int[] input = site.input(inputAt, part.number("in_width", 8, 1, Component.MAX_WIDTH));
    int[] fill = type.equals("input") ? site.input(fillAt, 1) : new int[] {input[input.length - 1]};
    boolean fillIsVoid = site.isVoid(type.equals("input") ? fillAt : inputAt);
    int kept = site.isVoid(inputAt) ? 0 : input.length;
    Part extender =
        signals -> {
          int filler =
              switch (type) {
                case "zero" -> LOW;
                case "one" -> HIGH;
                default -> fillIsVoid ? ERROR : signals.get(fill);
              };
          for (int bit = 0; bit < output.length; bit++) {
            signals.drive(output[bit], bit < kept ? signals.get(input[bit]) : filler);
          }
        };
    site.addLogic(extender, List.of(input, fill), List.of(output));
  }

  static void adder(Component part, Site site) {
    int width = part.width(8);
    int[] a = site.input(FIRST_OPERAND, width);
    int[] b = site.input(SECOND_OPERAND, width);
    int[] carryIn = site.input(-20, -20, 1);
    int[] sum = site.output(0, 0, width, width + 2);
    int[] carryOut = site.output(-20, 20, 1, width + 2);
    boolean lacksOperand = site.isVoid(FIRST_OPERAND) || site.isVoid(SECOND_OPERAND);
    Part adder =
        signals -> {
          int carry = signals.get(carryIn) == FLOATING ? LOW : signals.get(carryIn);
          carry = lacksOperand ? ERROR : carry;
          for (int bit = 0; bit < width; bit++) {
            int x = signals.get(a[bit]);
            int y = signals.get(b[bit]);
            if (Level.isDefined(carry | x | y)) {
              signals.drive(sum[bit], (x + y + carry) & 1);
              carry = (x + y + carry) >> 1;
            } else {
              // The first undefined bit spoils all above it.
              carry = Level.isDefined(carry) ? Math.max(x, y) : carry;
              signals.drive(sum[bit], carry);
            }
          }
          signals.driveAll(carryOut, carry);
        };
    site.addLogic(adder, List.of(a, b, carryIn), List.of(sum, carryOut));
  }

  static void comparator(Component part, Site site) {
    int width = part.width(8);
    boolean signed = !part.choice("mode", "twosComplement", "unsigned").equals("unsigned");
    int[] a = site.input(FIRST_OPERAND, width);
    int[] b = site.input(SECOND_OPERAND, width);
    int[] greaterEqualLess = new int[3];
    for (int i = 0; i < greaterEqualLess.length; i++) {
      greaterEqualLess[i] = site.output(0, 10 * i - 10, 1, width + 2)[0];
    }
    boolean lacksOne = site.isVoid(FIRST_OPERAND) != site.isVoid(SECOND_OPERAND);
    boolean lacksBoth = site.isVoid(FIRST_OPERAND) && site.isVoid(SECOND_OPERAND);
    Part comparator =
        signals -> {
          for (int bit = lacksBoth ? -1 : width - 1; bit >= 0; bit--) {
            int x = signals.get(a[bit]);
            int y = signals.get(b[bit]);
            if (!Level.isDefined(x | y)) {
              signals.driveAll(greaterEqualLess, lacksOne ? ERROR : Math.max(x, y));
              return;
            }
            if (x != y) {
              boolean isSignBit = signed && bit == width - 1;
              signals.driveNumber(greaterEqualLess, (x == HIGH) != isSignBit ? 0b001 : 0b100);
              return;
            }
          }
          signals.driveNumber(greaterEqualLess, 0b010);
        };
    site.addLogic(comparator, List.of(a, b), List.of(greaterEqualLess));
  }
}
