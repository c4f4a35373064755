package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_IN;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import flyspot.verifier.internal.ports.PortName;

/** What the arithmetic parts have in common: a square with its ports in the same few places. */
final class Square {
  static final int LEFT_EDGE = -40;
  static final Point LEFT = new Point(LEFT_EDGE, 0);
  static final Point TOP = new Point(-20, -20);
  static final Point BOTTOM = new Point(-20, 20);
  static final Point UPPER_RIGHT = new Point(0, -10);
  static final Point RIGHT = Point.ORIGIN;
  static final Point LOWER_RIGHT = new Point(0, 10);
  static final Box BODY = Box.of(LEFT_EDGE, -20, 40, 40);
  static final Font SIGN_FONT = Font.sans(18);

  private Square() {}

  /** The bits that the numbers from 0 to the largest take; at least one. */
  static int bitsFor(int largest) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(largest));
  }

  static void addOperands(PortList ports, int firstWidth, int secondWidth) {
    ports.input(IN, LEFT_EDGE, -10, firstWidth);
    ports.input(IN, LEFT_EDGE, 10, secondWidth);
  }

  /** A port above and one below, by which several parts make a wider one. */
  static void addCascade(PortList ports, int width, PortName below, int carryWidth) {
    ports.input(CARRY_IN, TOP, carryWidth);
    ports.output(OUT, RIGHT, width);
    ports.output(below, BOTTOM, carryWidth);
  }

  /** Whether an operand has no wire, which most of these parts take as an error. */
  static Word lacksOperand(Site site) {
    return Word.of(site.isVoid(IN, 0) || site.isVoid(IN, 1));
  }

  /** Whether a part that is unsigned by default is set to two's complement. */
  static boolean isSigned(Component part) {
    return part.choice("mode", "unsigned", "twosComplement").equals("twosComplement");
  }

  static void draw(Placed placed, String sign, String above, String below) {
    Blocks.draw(
        placed,
        BODY,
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
