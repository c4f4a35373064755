package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Contact;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The pin, and the probe, which looks like one and only shows its wire. */
final class Pin implements Part {
  /** As in Logisim, a signal takes one gate delay to enter or leave a subcircuit. */
  private static final int DELAY = 1;

  private static final Font VALUE_FONT = Font.monospaced(12);
  private static final int BITS_IN_ROW = 8;
  private static final int DIGIT_WIDTH = 8;

  @Override
  public String attributes(Component part) {
    return "type|output|behavior|tristate|pull|initial";
  }

  @Override
  public void ports(Component part, PortList ports) {
    if (part.is("Probe")) {
      ports.input(IN, Point.ORIGIN, Port.ANY_WIDTH);
    } else if (part.isOutputPin()) {
      ports.input(IN, Point.ORIGIN, part.width(1));
    } else {
      ports.output(OUT, Point.ORIGIN, part.width(1));
    }
  }

  @Override
  public void behave(Component part, Site site) {
    if (part.isOutputPin()) {
      site.driveOutside(DELAY, site.in(IN));
    } else if (part.is("Pin")) {
      send(site, entering(part, site));
    }
  }

  /** Logisim's pin sends nothing new while another driver already gives the wire that value. */
  static void send(Site site, Levels levels) {
    Port port = site.port(OUT);
    boolean hasRivals = site.contact(port) == Contact.SHARED;
    site.drive(
        port,
        DELAY,
        hasRivals ? site.latched("sent", site.in(port).is(levels).not(), levels) : levels);
  }

  private static Levels entering(Component pin, Site site) {
    Levels given = site.outside(pin.width(1));
    String behavior = behaviorOf(pin);
    boolean pulls = behavior.startsWith("pull");
    // Before 5.0, a port with no wire arrives as 0.
    Contact outside = site.surroundings().outside();
    boolean lacksWire = outside.isVoidIn(pin.version()) && outside != Contact.CLASHING;
    if (!pulls && (!lacksWire || pin.version().isEvolution5())) {
      return given;
    }
    Word pulled = pulls && pin.version().isOriginal() ? given.undefined() : given.floating();
    Word value =
        behavior.equals("pullup") ? given.value().or(pulled) : given.value().andNot(pulled);
    return new Levels(value, given.undefined().andNot(pulled));
  }

  /** How an input pin treats a floating bit, in the words of 4.x. */
  private static String behaviorOf(Component pin) {
    if (pin.attributes().containsKey("behavior")) {
      return pin.choice("behavior", "simple", "tristate", "pullup", "pulldown");
    }
    String pull = pin.choice("pull", "none", "up", "down");
    if (!pull.equals("none")) {
      return "pull" + pull;
    }
    return pin.flag("tristate", pin.version().isOriginal()) ? "tristate" : "simple";
  }

  /** Every version reads the old words; only 4.x reads the new ones. */
  @Override
  public void spellOut(Component part, Map<String, String> attributes) {
    if (part.is("Pin")) {
      String behavior = behaviorOf(part);
      attributes.keySet().removeAll(Set.of("type", "behavior", "initial"));
      attributes.put("output", String.valueOf(part.isOutputPin()));
      attributes.put("tristate", String.valueOf(behavior.equals("tristate")));
      attributes.put(
          "pull", behavior.startsWith("pull") ? behavior.substring("pull".length()) : "none");
    }
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (part.is("Probe")) {
      probe(placed, placed.bitsAt().applyAsInt(placed.ports().get(0)));
    } else {
      pin(placed);
    }
  }

  private static void pin(Placed placed) {
    Component pin = placed.part();
    int bits = pin.width(1);
    Point size = sizeFor(placed, bits);
    Box body = Box.behind(pin.facing(), size.x(), size.y());
    if (isArrow(placed)) {
      arrow(placed, size, bits);
      body = Box.behind(Facing.EAST, size.x(), size.y()).turned(pin.facing());
    } else {
      if (pin.isOutputPin()) {
        placed.pen().roundRect(body, bits == 1 ? 10 : 4);
      } else {
        placed.pen().rect(body);
      }
      value(placed.pen().moved(body.middleX(), body.middleY()), bits);
    }
    if (pin.version().isOriginal() || pin.version().isBefore(3, 0, 0)) {
      placed.label(body, "west");
    } else {
      Labels.beside(placed, body, pin.facing().opposite().name().toLowerCase(Locale.ROOT));
    }
  }

  /** An input points at its wire, and an output away from it. */
  private static void arrow(Placed placed, Point size, int bits) {
    Pen pen = placed.pen().turned(placed.part().facing());
    double far = -size.x();
    double half = size.y() / 2.0 - 1;
    boolean isOutput = placed.part().isOutputPin();
    if (isOutput) {
      pen.polygon(-5, -half, far + 10, -half, far, 0, far + 10, half, -5, half);
    } else {
      pen.polygon(far, -half, -15, -half, -5, 0, -15, half, far, half);
    }
    pen.lead(bits).line(-5, 0, 0, 0);
    Pen middle = pen.moved(far / 2 + (isOutput ? 1 : -6), 0).upright();
    boolean standsUp = placed.part().facing().isVertical() && bits > 1;
    value(standsUp ? middle.turned(Facing.NORTH) : middle, bits);
  }

  private static void probe(Placed placed, int bits) {
    Point size = sizeFor(placed, bits);
    Box body = Box.behind(placed.part().facing(), size.x(), size.y());
    placed.pen().thin().roundRect(body, bits == 1 ? 10 : 4);
    value(placed.pen().moved(body.middleX(), body.middleY()), bits);
    placed.label(body, "west");
  }

  private static boolean isArrow(Placed placed) {
    return placed.look("appearance", "").equals("NewPins");
  }

  /** Logisim makes room for the longest value. */
  private static Point sizeFor(Placed placed, int bits) {
    boolean original = placed.part().version().isOriginal();
    String radix = original && placed.part().is("Pin") ? "2" : placed.look("radix", "2");
    int digits =
        switch (radix) {
          case "8" -> (bits + 2) / 3;
          case "16" -> (bits + 3) / 4;
          case "10unsigned" -> Long.toUnsignedString(-1L >>> (Long.SIZE - bits)).length();
          case "10signed" -> Long.toString(-1L << (bits - 1)).length();
          case "float" -> bits == Long.SIZE ? 24 : 14;
          default -> bits;
        };
    boolean inRows = original || radix.equals("2");
    int width = inRows ? 10 * Math.min(digits, BITS_IN_ROW) : DIGIT_WIDTH * digits;
    width = Math.max(20, width) + (isArrow(placed) ? (digits == 1 ? 20 : 25) : 0);
    int rows = inRows ? (digits + BITS_IN_ROW - 1) / BITS_IN_ROW : 1;
    return new Point((width + 9) / 10 * 10, 20 * rows);
  }

  private static void value(Pen middle, int bits) {
    String attributes = " class=\"value\" fill=\"currentColor\"";
    middle.text(0, 4, bits == 1 ? "" : "x" + bits, VALUE_FONT, Align.MIDDLE, attributes);
  }
}
