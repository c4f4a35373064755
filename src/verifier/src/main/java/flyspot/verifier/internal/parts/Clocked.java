package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.PRESET;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Pen.Align;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import flyspot.verifier.internal.ports.PortName;

/** What the memory parts have in common: the clock, clear and preset, and their two looks. */
final class Clocked {
  static final int ROW = 20;

  /** The body of the classic register, counter and random generator. */
  static final Box SMALL_BOX = Box.of(-30, -20, 30, 40);

  private static final int NOTCH = 10;

  private Clocked() {}

  /** Whether the part has the small shape of Logisim 2.7.1. */
  static boolean isClassic(Component part) {
    return part.version().isOriginal()
        || part.choice("appearance", "logisim_evolution", "classic", "evolution").equals("classic");
  }

  /** The ports that the classic register and counter have in common. */
  static void addClassicPorts(Component part, PortList ports) {
    ports.input(IN, -30, 0, part.width(8));
    ports.control(CLOCK, -20, 20);
    ports.control(CLEAR, -10, 20);
    ports.output(OUT, 0, 0, part.width(8));
    if (part.version().isIta() || part.version().isVerilog()) {
      ports.control(PRESET, -10, -20);
    }
  }

  /** The trigger of a part that only takes edges. */
  static Trigger edge(Site site) {
    boolean rising = site.part().choice("trigger", "rising", "falling").equals("rising");
    return site.edge(site.port(CLOCK), rising, Word.TRUE);
  }

  /** The trigger of a part that may be a latch. With no clock, it is always open. */
  static Trigger edgeOrLevel(Site site, Word watchesClock) {
    if (!site.has(CLOCK)) {
      return Trigger.ALWAYS;
    }
    String kind = triggerOf(site.part());
    return kind.endsWith("ing")
        ? site.edge(site.port(CLOCK), kind.equals("rising"), watchesClock)
        : Trigger.openWhile(site.in(CLOCK).at(kind.equals("high")));
  }

  static String triggerOf(Component part) {
    return part.choice("trigger", "rising", "falling", "high", "low");
  }

  /** Whether the clear or the preset is on. Logisim-ITA can make both active low. */
  static Word isOn(Site site, PortName port) {
    Component part = site.part();
    return site.in(port).at(!(part.version().isIta() && part.flag("NegatePresetClear", false)));
  }

  /** A register that obeys the part's clear and preset. */
  static Register register(Site site, String name, int width, Trigger trigger) {
    Component part = site.part();
    boolean startsAsX = part.version().isVerilog() && part.flag("startsAsX", false);
    return site.register(name, width, trigger, startsAsX ? Level.ERROR : Level.LOW)
        .force(isOn(site, CLEAR), Levels.LOW)
        .force(isOn(site, PRESET), Levels.HIGH);
  }

  /** Whether the chip select leaves the part on. In Logisim-ITA it is active low, unless set. */
  static Word isSelected(Site site) {
    Component part = site.part();
    boolean isActiveLow =
        part.version().isIta() && part.choice("Select", "low", "high").equals("low");
    return site.in(CHIP_SELECT).at(isActiveLow).not();
  }

  /** The attributes by which Logisim-ITA sets the chip select. */
  static String selectAttributes(Component part) {
    return part.version().isIta() ? "|Select|simpleMode" : "";
  }

  /** There is room for few names. */
  static void smallBox(Placed placed, Box body, String title) {
    Blocks.draw(
        placed,
        body,
        port ->
            switch (port.name()) {
              case IN, OUT, CLOCK -> nameOf(port);
              case CLEAR -> "0";
              default -> "";
            });
    for (Port port : placed.ports()) {
      boolean enables = port.name() == ENABLE || port.name() == COUNT;
      if (enables && port.offset().x() == body.left()) {
        String name = port.name() == COUNT ? "ct" : "en";
        placed
            .pen()
            .beside(body.left() + 2, port.offset().y() - 1, name, Blocks.SMALL_FONT, Align.START);
      }
    }
    placed.pen().centred(body.middleX() + 1, body.top() + 8, title, Blocks.PORT_FONT);
    placed.label(body, "north");
  }

  /** A control block above a row for each bit, which a bus joins on either side. */
  static void stack(Placed placed, Box control, int bits, String title) {
    Pen pen = placed.pen();
    controlBlock(placed, control, title);
    int lines = placed.ports(OUT).size();
    double top = control.bottom();
    Box data = Box.of(control.left(), top, control.width(), Math.max(ROW * bits, 10 * lines + 10));
    pen.rect(data);
    for (int row = 1; row < bits; row++) {
      pen.thin().line(data.left(), top + ROW * row, data.right(), top + ROW * row);
    }
    for (Port port : placed.ports()) {
      Point at = port.offset();
      if (at.y() != top) {
        port(placed, control.with(data), port, nameOf(port));
        continue;
      }
      boolean left = at.x() < data.left();
      double spine = at.x() + (left ? 5 : -5);
      double edge = left ? data.left() : data.right();
      pen.lead(bits).line(at.x(), top, spine, top + 5, spine, top + ROW * bits - 10);
      for (int row = 0; row < bits; row++) {
        pen.line(spine, top + ROW * row + 10, edge, top + ROW * row + 10);
      }
      pen.centred(edge + (left ? 8 : -8), top + 10, nameOf(port), Blocks.PORT_FONT);
    }
  }

  /** The block for the inputs that all rows share; it narrows where it meets them. */
  static void controlBlock(Placed placed, Box box, String title) {
    double shoulder = box.bottom() - NOTCH;
    Pen pen = placed.pen();
    pen.line(box.left() + NOTCH, box.bottom(), box.left() + NOTCH, shoulder, box.left(), shoulder);
    pen.path("LLL", box.left(), box.top(), box.right(), box.top(), box.right(), shoulder);
    pen.path("LL", box.right() - NOTCH, shoulder, box.right() - NOTCH, box.bottom());
    pen.centred(box.middleX(), box.top() + 10, title, Font.PLAIN);
    placed.label(box, "north");
  }

  /** The later shapes show how a clock acts, and invert the second output. */
  static void port(Placed placed, Box body, Port port, String name) {
    String trigger = placed.look("trigger", "rising");
    boolean isClock = port.name() == CLOCK && !isClassic(placed.part());
    boolean inverts =
        (isClock && (trigger.equals("falling") || trigger.equals("low")))
            || (port.name() == INVERSE && !isClassic(placed.part()));
    if (inverts) {
      Point at = port.offset();
      double edge = at.x() < body.left() ? body.left() - 10 : body.right() + 10;
      placed.pen().line(at.x(), at.y(), edge, at.y());
      Blocks.bubble(placed.pen().moved(edge - at.x(), 0), body, port);
    } else {
      Blocks.lead(placed.pen(), body, port);
    }
    Blocks.name(placed.pen(), body, port, isClock && !trigger.endsWith("ing") ? "E" : name);
  }

  static String nameOf(Port port) {
    Component part = port.owner();
    boolean isMemory = part.is("RAM") || part.is("ROM");
    boolean original = part.version().isOriginal();
    return switch (port.name()) {
      case IN, STAGE_IN -> "D";
      case OUT -> isMemory ? "D" : "Q";
      case CLOCK -> Blocks.WEDGE;
      case CLEAR -> isMemory ? "clr" : "R";
      case ENABLE -> part.is("Shift Register") ? "shift" : "en";
      case LOAD -> "load";
      case UP -> "up";
      case CARRY_OUT -> "carry";
      case ADDRESS -> "A";
      case CHIP_SELECT -> "sel";
      case WRITE_ENABLE -> original ? "str" : "WE";
      case OUTPUT_ENABLE -> original ? "ld" : "OE";
      case LANE_ENABLE -> "E" + port.index();
      default -> "";
    };
  }
}
