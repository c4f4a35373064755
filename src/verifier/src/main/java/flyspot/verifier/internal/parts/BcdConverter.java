package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;

/** The converters from binary to decimal digits, and from a digit to seven segments. */
final class BcdConverter implements Part {
  private static final int DELAY = 1;
  private static final int DIGIT_SPACING = 60;
  private static final int DIGIT_BITS = 4;

  /** The lit segments of the digits 0 to 9, with segment a as the lowest bit. */
  private static final int[] LIT = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};

  @Override
  public String attributes(Component part) {
    return givesDigits(part) ? "binvalue" : "";
  }

  /** The digits count from the units, which lie rightmost. */
  @Override
  public void ports(Component part, PortList ports) {
    if (!givesDigits(part)) {
      ports.input(IN, 10, 80, DIGIT_BITS);
      Display.SEGMENTS.forEach(segment -> ports.output(OUT, segment, 1));
      return;
    }
    int bits = part.number("binvalue", 9, 4, 13);
    int digits = String.valueOf(1 << bits).length();
    ports.input(IN, -DIGIT_SPACING / 2, 0, bits);
    for (int digit = 0; digit < digits; digit++) {
      ports.output(OUT, (digits - 1 - digit) * DIGIT_SPACING, -20, DIGIT_BITS);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    Word number = site.in(IN).high();
    Word isUndefined = site.in(IN).isDefined().not();
    if (givesDigits(part)) {
      Word ten = Word.constant(10, number.width());
      for (Port port : site.ports(OUT)) {
        // An undefined number counts as -1, which gives 15 in the units.
        Word digit = number.remainder(ten, false).resized(DIGIT_BITS);
        site.drive(port, DELAY, Levels.of(digit.unless(isUndefined, port.index() == 0 ? -1 : 0)));
        number = number.dividedBy(ten, false);
      }
      return;
    }
    Word lit = site.named("lit", number.lookUp(Display.SEGMENTS.size(), LIT));
    Word isDigit = number.isBelow(Word.constant(LIT.length, DIGIT_BITS), false).andNot(isUndefined);
    site.ports(OUT)
        .forEach(
            port ->
                site.drive(
                    port,
                    DELAY,
                    Levels.FLOATING.unless(isDigit, Levels.of(lit.bit(port.index())))));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (givesDigits(part)) {
      Box body = Box.of(-30, -20, DIGIT_SPACING * placed.ports(OUT).size(), 40);
      Blocks.draw(placed, body, port -> port.drives() ? "1" + "0".repeat(port.index()) : "Bin");
    } else {
      placed.pen().rect(-10, -20, 50, 100).rect(-5, 0, 40, 60);
      placed.pen().centred(15, 70, "BCD", Blocks.PORT_FONT);
    }
  }

  private static boolean givesDigits(Component part) {
    return part.is("Binary_to_BCD_converter");
  }
}
