package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.EQUAL;
import static flyspot.verifier.internal.ports.PortName.GREATER;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LESS;
import static flyspot.verifier.internal.ports.PortName.MAXIMUM;
import static flyspot.verifier.internal.ports.PortName.MINIMUM;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.List;

/** The parts that add, negate and compare. */
final class Arithmetic {
  private Arithmetic() {}

  /** The subtractor adds the complements of its second operand and of its borrow. */
  static void adder(Component part, Site site) {
    int width = part.width(8);
    boolean subtracts = part.is("Subtractor");
    int delay = width + (subtracts ? 4 : 2);
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] carryIn = site.input(CARRY_IN);
    int[] sum = site.output(OUT, delay);
    int[] carryOut = site.output(CARRY_OUT, delay);
    boolean lacksOperand = site.isVoid(IN, 0) || site.isVoid(IN, 1);
    Part adder =
        signals -> {
          int carry = signals.get(carryIn) == FLOATING ? LOW : signals.get(carryIn);
          carry = lacksOperand ? ERROR : (subtracts ? Level.not(carry) : carry);
          for (int bit = 0; bit < width; bit++) {
            int x = signals.get(a[bit]);
            int y = subtracts ? Level.not(signals.get(b[bit])) : signals.get(b[bit]);
            if (Level.isDefined(carry | x | y)) {
              signals.drive(sum[bit], (x + y + carry) & 1);
              carry = (x + y + carry) >> 1;
            } else {
              // The first undefined bit spoils all above it.
              carry = Level.isDefined(carry) ? Math.max(x, y) : carry;
              signals.drive(sum[bit], carry);
            }
          }
          signals.driveAll(carryOut, subtracts ? Level.not(carry) : carry);
        };
    site.addLogic(adder, List.of(a, b, carryIn), List.of(sum, carryOut));
  }

  static void comparator(Component part, Site site) {
    int width = part.width(8);
    boolean signed = !part.choice("mode", "twosComplement", "unsigned").equals("unsigned");
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] greaterEqualLess = {
      site.output(GREATER, width + 2)[0],
      site.output(EQUAL, width + 2)[0],
      site.output(LESS, width + 2)[0]
    };
    boolean lacksOne = site.isVoid(IN, 0) != site.isVoid(IN, 1);
    boolean lacksBoth = site.isVoid(IN, 0) && site.isVoid(IN, 1);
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

  static void minMax(Component part, Site site) {
    boolean signed = isSigned(part);
    int[] a = site.inputs(IN).get(0);
    int[] b = site.inputs(IN).get(1);
    int[] minimum = site.output(MINIMUM, a.length + 2);
    int[] maximum = site.output(MAXIMUM, a.length + 2);
    Part minMax =
        signals -> {
          if (signals.isDefined(a) && signals.isDefined(b)) {
            boolean inOrder = signals.integer(a, signed).compareTo(signals.integer(b, signed)) < 0;
            signals.driveCopy(minimum, inOrder ? a : b);
            signals.driveCopy(maximum, inOrder ? b : a);
          } else {
            signals.driveAll(minimum, ERROR);
            signals.driveAll(maximum, ERROR);
          }
        };
    site.addLogic(minMax, List.of(a, b), List.of(minimum, maximum));
  }

  /** The negator, and the absolute value, which negates only a negative number. */
  static void negator(Component part, Site site) {
    int[] input = site.input(IN);
    int[] output = site.output(OUT, input.length + 2);
    boolean always = part.is("Negator");
    int[] overflow = Slots.flatten(site.outputs(CARRY_OUT, input.length + 2));
    Part negator =
        signals -> {
          boolean isDefined = signals.isDefined(input);
          int sign = input.length - 1;
          boolean negates = always || (isDefined && signals.get(input[sign]) == HIGH);
          // The bits up to the lowest 1 stay, unless an undefined one spoils them; the rest flip.
          int spoiled = LOW;
          boolean pastLowestOne = false;
          for (int bit = 0; bit < input.length; bit++) {
            int level = signals.get(input[bit]);
            if (pastLowestOne) {
              signals.drive(output[bit], negates && Level.isDefined(level) ? level ^ 1 : level);
            } else {
              spoiled = Level.isDefined(level) ? spoiled : Math.max(spoiled, level);
              signals.drive(output[bit], Math.max(spoiled, level));
              pastLowestOne = level == HIGH;
            }
          }
          signals.driveAll(
              overflow, isDefined ? Level.of(signals.number(input) == 1L << sign) : ERROR);
        };
    site.addLogic(negator, List.of(input), List.of(output, overflow));
  }

  /** Whether a part that is unsigned by default is set to two's complement. */
  static boolean isSigned(Component part) {
    return part.choice("mode", "unsigned", "twosComplement").equals("twosComplement");
  }
}
