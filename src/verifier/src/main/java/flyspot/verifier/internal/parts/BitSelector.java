package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/** The bit selector, which passes on one group of a bus's bits. */
final class BitSelector implements Part {
  private static final int LENGTH = 30;

  @Override
  public String attributes(Component part) {
    return "group|selloc";
  }

  @Override
  public void ports(Component part, PortList ports) {
    Facing facing = part.facing();
    int width = part.width(8);
    int group = part.number("group", 1, 1, Component.MAX_WIDTH);
    boolean mirrored = facing == Facing.WEST && !part.version().isOriginal();
    int side = (Plexer.isBottomLeft(part) != facing.isVertical()) != mirrored ? 10 : -10;
    ports.output(OUT, Point.ORIGIN, group);
    ports.input(IN, facing.orient(-LENGTH, 0), width);
    ports.input(SELECT, facing.orient(-10, side), Square.bitsFor((width - 1) / group));
  }

  @Override
  public void behave(Component part, Site site) {
    Levels select = site.in(SELECT);
    int size = site.port(OUT).width();
    int present = site.isVoid(IN, 0) ? 0 : site.port(IN).width();
    List<Levels> groups = new ArrayList<>();
    for (int group = 0; group < 1 << select.width(); group++) {
      int first = group * size;
      int count = Math.min(size, present - first);
      groups.add(
          count <= 0
              ? Levels.LOW.spread(size)
              : site.in(IN).map(bus -> bus.bits(first, count).resized(size)));
    }
    site.drive(
        OUT,
        Plexer.DELAY,
        Levels.FLOATING.unless(select.isDefined(), Levels.select(select.high(), groups)));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Plexer.trapezoid(placed, new Plexer.Trapezoid(-LENGTH, 0, -15, 15, 9), "Sel");
  }
}
