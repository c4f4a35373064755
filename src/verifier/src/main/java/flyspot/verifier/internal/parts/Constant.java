package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.kernel.internal.Text;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;

/** The constant, power and ground. */
final class Constant implements Part {
  private static final int DELAY = 1;

  @Override
  public String attributes(Component part) {
    return part.is("Constant") ? "value" : "";
  }

  @Override
  public void ports(Component part, PortList ports) {
    ports.output(OUT, Point.ORIGIN, part.width(1));
  }

  @Override
  public void behave(Component part, Site site) {
    site.drive(OUT, DELAY, valueOf(part));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Pen pen = placed.pen();
    if (part.is("Power")) {
      pen.turned(part.facing(Facing.NORTH)).line(0, 0, 6, 0).polygon(6, -8, 14, 0, 6, 8);
    } else if (part.is("Ground")) {
      Pen down = pen.turned(part.facing(Facing.SOUTH));
      down.line(0, 0, 6, 0).line(6, -8, 6, 8).line(10, -5, 10, 5).line(14, -2, 14, 2);
    } else {
      int digits = (part.width(1) + 3) / 4;
      int width = part.version().isOriginal() ? Math.max(16, 10 * digits - 4) : 7 + 7 * digits;
      Box body = Box.behind(part.facing(), width, 16);
      pen.shaded().rect(body);
      String hex = Text.format("%0" + digits + "x", valueOf(part).number());
      pen.centred(body.middleX(), body.middleY(), hex, Font.monospaced(12));
    }
  }

  private static Word valueOf(Component part) {
    long rail = part.is("Power") ? -1 : 0;
    return Word.constant(part.is("Constant") ? part.bits("value", 1) : rail, part.width(1));
  }
}
