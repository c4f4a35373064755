package flyspot.verifier.internal.ports;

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

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;

/** The ports of the integer arithmetic parts and the BCD converters. */
final class ArithmeticPorts {
  private static final int LEFT_EDGE = -40;
  private static final Point LEFT = new Point(LEFT_EDGE, 0);
  private static final Point TOP = new Point(-20, -20);
  private static final Point BOTTOM = new Point(-20, 20);
  private static final Point UPPER_RIGHT = new Point(0, -10);
  private static final Point RIGHT = Point.ORIGIN;
  private static final Point LOWER_RIGHT = new Point(0, 10);
  private static final int DIGIT_SPACING = 60;

  private ArithmeticPorts() {}

  /** The bits that the numbers from 0 to the largest take; at least one. */
  static int bitsFor(int largest) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
  }

  static boolean list(Component part, PortList ports) {
    switch (part.name()) {
      case "Adder", "Subtractor" -> cascaded(ports, CARRY_OUT, 1);
      case "Multiplier" -> cascaded(ports, CARRY_OUT, part.width(8));
      case "Divider" -> cascaded(ports, REMAINDER, part.width(8));
      case "Negator" -> unary(ports, part.width(8));
      case "Absolute" -> {
        unary(ports, part.width(8));
        ports.output(CARRY_OUT, BOTTOM, 1);
      }
      case "SquareRoot" -> {
        unary(ports, part.width(8));
        ports.input(CARRY_IN, TOP, part.width(8));
        ports.output(REMAINDER, BOTTOM, part.width(8));
      }
      case "BitFinder" -> {
        unary(ports, bitsFor(part.width(8) - 1));
        ports.output(FOUND, BOTTOM, 1);
      }
      case "Comparator" -> {
        operands(ports, part.width(8), part.width(8));
        ports.output(GREATER, UPPER_RIGHT, 1);
        ports.output(EQUAL, RIGHT, 1);
        ports.output(LESS, LOWER_RIGHT, 1);
      }
      case "MinMax" -> {
        operands(ports, part.width(8), part.width(8));
        ports.output(MINIMUM, UPPER_RIGHT, part.width(8));
        ports.output(MAXIMUM, LOWER_RIGHT, part.width(8));
      }
      case "Shifter" -> {
        operands(ports, part.width(8), bitsFor(part.width(8) - 1));
        ports.output(OUT, RIGHT, part.width(8));
      }
      case "Exponentiator" -> {
        operands(ports, part.width(32), part.width(32));
        ports.output(OUT, RIGHT, part.width(32));
        ports.output(CARRY_OUT, BOTTOM, part.width(32));
      }
      case "BitAdder" -> bitAdder(part, ports);
      case "Binary_to_BCD_converter" -> binaryToBcd(part, ports);
      case "BCD_to_7_Segment_decoder" -> {
        ports.input(IN, 10, 80, 4);
        PanelPorts.SEGMENTS.forEach(segment -> ports.output(OUT, segment, 1));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void operands(PortList ports, int firstWidth, int secondWidth) {
    ports.input(IN, LEFT_EDGE, -10, firstWidth);
    ports.input(IN, LEFT_EDGE, 10, secondWidth);
  }

  private static void unary(PortList ports, int resultWidth) {
    ports.input(IN, LEFT, ports.part.width(8));
    ports.output(OUT, RIGHT, resultWidth);
  }

  private static void cascaded(PortList ports, PortName below, int carryWidth) {
    int width = ports.part.width(8);
    operands(ports, width, width);
    ports.input(CARRY_IN, TOP, carryWidth);
    ports.output(OUT, RIGHT, width);
    ports.output(below, BOTTOM, carryWidth);
  }

  private static void bitAdder(Component part, PortList ports) {
    int count = part.number("inputs", 1, 1, 64);
    for (int i = 0; i < count; i++) {
      int y = count == 2 ? 20 * i - 10 : 10 * (i - (count - 1) / 2);
      ports.input(IN, LEFT_EDGE, y, part.width(8));
    }
    ports.output(OUT, RIGHT, bitsFor(count * part.width(8)));
  }

  /** The outputs count from the units, which lie rightmost. */
  private static void binaryToBcd(Component part, PortList ports) {
    int bits = part.number("binvalue", 9, 4, 13);
    int digits = String.valueOf(1 << bits).length();
    ports.input(IN, -DIGIT_SPACING / 2, 0, bits);
    for (int digit = 0; digit < digits; digit++) {
      ports.output(OUT, (digits - 1 - digit) * DIGIT_SPACING, -20, 4);
    }
  }
}
