package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The shifter, which also rotates. */
final class Shifter implements Part {
  @Override
  public String attributes(Component part) {
    return "shift";
  }

  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(8);
    Square.addOperands(ports, width, Square.bitsFor(width - 1));
    ports.output(OUT, Square.RIGHT, width);
  }

  @Override
  public void behave(Component part, Site site) {
    int width = part.width(8);
    Word distance = site.in(IN, 1).high();
    boolean mayPassWidth = width < 1 << distance.width();
    Word turn =
        mayPassWidth ? distance.remainder(Word.constant(width, distance.width()), false) : distance;
    UnaryOperator<Word> shift =
        switch (part.choice("shift", "ll", "lr", "ar", "rl", "rr")) {
          case "ll" -> bits -> bits.shiftedLeft(distance);
          case "lr" -> bits -> bits.shiftedRight(distance, false);
          case "ar" -> bits -> bits.shiftedRight(distance, true);
          case "rl" -> bits -> Word.join(List.of(bits, bits)).shiftedLeft(turn).bits(width, width);
          default ->
              bits -> Word.join(List.of(bits, bits)).shiftedRight(turn, false).resized(width);
        };
    Word works = site.isVoid(IN, 0) ? Word.FALSE : site.in(IN, 1).isDefined();
    site.drive(OUT, 3 * width, Levels.ERROR.unless(works, site.in(IN).map(shift)));
  }

  @Override
  public void draw(Component part, Placed placed) {
    String sign =
        switch (placed.look("shift", "ll")) {
          case "lr" -> "→";
          case "ar" -> "±→";
          case "rl" -> "rol";
          case "rr" -> "ror";
          default -> "←";
        };
    Square.draw(placed, sign, "", "");
  }
}
