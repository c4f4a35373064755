package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.SELECT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import flyspot.verifier.internal.ports.PortName;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The multiplexer, the demultiplexer, and the decoder, which distributes a 1. */
final class Plexer implements Part {
  static final int DELAY = 3;
  static final String ATTRIBUTES = "select|selloc|enable|disabled|tristate|size";

  /** Its parallel sides lie across the part; the narrow one is shorter by the slant at each end. */
  record Trapezoid(double wide, double narrow, double top, double bottom, double slant) {
    /** The height of the slanting edge that is nearer to a point. */
    double edgeNear(Point at) {
      double inset = slant * (at.x() - wide) / (narrow - wide);
      return at.y() < (top + bottom) / 2 ? top + inset : bottom - inset;
    }
  }

  @Override
  public String attributes(Component part) {
    return ATTRIBUTES;
  }

  @Override
  public void spellOut(Component part, Map<String, String> attributes) {
    attributes.put("enable", String.valueOf(hasEnable(part)));
  }

  @Override
  public void ports(Component part, PortList ports) {
    switch (part.name()) {
      case "Multiplexer" -> multiplexer(part, ports);
      case "Demultiplexer" -> demultiplexer(part, ports);
      default -> decoder(part, ports);
    }
  }

  private static void multiplexer(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part);
    boolean narrow = part.choice("size", "40", "20").equals("20");
    int length = narrow ? 20 : length(ways);
    for (int way = 0; way < ways; way++) {
      ports.input(IN, facing.orient(-length, across(way, ways)), part.width(1));
    }
    int side = selectSide(part, ways);
    side -= narrow && ways > 2 && side < 0 ? 10 : 0;
    int back = narrow ? -10 : -20;
    selector(part, ports, facing.orient(back, side), facing.orient(back + 10, side));
    ports.tristate(OUT, Point.ORIGIN, part.width(1));
  }

  private static void demultiplexer(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part);
    for (int way = 0; way < ways; way++) {
      ports.tristate(OUT, facing.orient(length(ways), across(way, ways)), part.width(1));
    }
    int side = selectSide(part, ways);
    selector(part, ports, facing.orient(20, side), facing.orient(10, side));
    ports.input(IN, Point.ORIGIN, part.width(1));
  }

  private static void decoder(Component part, PortList ports) {
    Facing facing = part.facing();
    int ways = 1 << selectBits(part);
    boolean beforeAnchor = isBottomLeft(part) != facing.isVertical();
    for (int way = 0; way < ways; way++) {
      Point at =
          ways == 2
              ? facing.orient(10, 20 * way + (beforeAnchor ? -30 : 10))
              : facing.orient(20, 10 * way - (beforeAnchor ? 10 * ways : 0));
      ports.tristate(OUT, at, 1);
    }
    selector(part, ports, Point.ORIGIN, facing.orient(-10, 0));
  }

  private static int length(int ways) {
    return ways == 2 ? 30 : 40;
  }

  private static int across(int way, int ways) {
    return ways == 2 ? 20 * way - 10 : 10 * way - 5 * ways;
  }

  private static int selectSide(Component part, int ways) {
    return Math.max(20, 5 * ways) * (isBottomLeft(part) != part.facing().isVertical() ? 1 : -1);
  }

  static boolean isBottomLeft(Component part) {
    return part.choice("selloc", "bl", "tr").equals("bl");
  }

  private static void selector(Component part, PortList ports, Point selectAt, Point enableAt) {
    ports.input(SELECT, selectAt, selectBits(part));
    if (hasEnable(part)) {
      ports.input(ENABLE, enableAt, 1);
    }
  }

  private static int selectBits(Component part) {
    return part.number("select", 1, 1, 5);
  }

  private static boolean hasEnable(Component part) {
    return part.flag("enable", part.is("Decoder") || part.version().isBefore(3, 6, 2));
  }

  @Override
  public void behave(Component part, Site site) {
    Levels select = site.in(SELECT);
    Levels flaw = select.flaw();
    Levels enable = site.in(ENABLE);
    UnaryOperator<Levels> guarded =
        levels ->
            levels
                .spoiltBy(flaw)
                .unless(enable.error(), Levels.ERROR)
                .unless(enable.low(), disabledLevel(part));
    if (part.is("Multiplexer")) {
      site.drive(OUT, DELAY, guarded.apply(Levels.select(select.high(), site.inputs(IN))));
      return;
    }
    Levels data = site.has(IN) ? site.in(IN) : Levels.HIGH;
    Levels unchosen = part.flag("tristate", false) ? Levels.FLOATING : Levels.LOW;
    for (Port way : site.ports(OUT)) {
      site.drive(way, DELAY, guarded.apply(unchosen.unless(select.high().is(way.index()), data)));
    }
  }

  static Levels disabledLevel(Component part) {
    String usual = part.version().isOriginal() ? "Z" : "0";
    return part.choice("disabled", usual, "Z", "0").equals("Z") ? Levels.FLOATING : Levels.LOW;
  }

  @Override
  public void draw(Component part, Placed placed) {
    switch (part.name()) {
      case "Multiplexer" -> fan(placed, IN, "MUX");
      case "Demultiplexer" -> fan(placed, OUT, "DMX");
      default -> fan(placed, OUT, "Decd");
    }
  }

  private static void fan(Placed placed, PortName many, String name) {
    List<Port> ways = placed.ports(many);
    Point first = placed.unoriented(ways.get(0));
    int last = placed.unoriented(ways.get(ways.size() - 1)).y();
    boolean isPair = ways.size() == 2;
    boolean isSlim = placed.part().is("Multiplexer") && first.x() == -20;
    int narrow = placed.part().is("Decoder") ? -20 : 0;
    int below = isPair ? 10 : (isSlim ? 15 : 20);
    double slant = (isPair ? 10 : 20) / (isSlim ? 2.0 : 1);
    Trapezoid body = new Trapezoid(first.x(), narrow, first.y() - 10, last + below, slant);
    trapezoid(placed, body, isSlim ? "" : name);
    Pen pen = placed.pen().oriented(placed.part().facing());
    pen.centred(first.x() + (first.x() < narrow ? 5 : -5), first.y(), "0", Blocks.SMALL_FONT);
  }

  static void trapezoid(Placed placed, Trapezoid body, String name) {
    Pen pen = placed.pen().oriented(placed.part().facing());
    pen.line(body.wide, body.top, body.narrow, body.top + body.slant);
    pen.path("LLZ", body.narrow, body.bottom - body.slant, body.wide, body.bottom);
    for (Port port : placed.ports()) {
      if (port.name() == SELECT || port.name() == ENABLE) {
        Point at = placed.unoriented(port);
        pen.lead(port.width()).line(at.x(), at.y(), at.x(), body.edgeNear(at));
      }
    }
    pen.centred(
        (body.wide + body.narrow) / 2, (body.top + body.bottom) / 2, name, Blocks.PORT_FONT);
  }
}
