package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Labels;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** The buffer and the NOT gate, plain or with a control that lets the output float. */
final class Buffer implements Part {
  private static final int SHORT = 20;
  private static final int CONTROL_DISTANCE = 10;

  @Override
  public String attributes(Component part) {
    if (!isControlled(part)) {
      return "size|out";
    }
    return "size|control" + (part.version().isIta() ? "|negatecontrol" : "");
  }

  @Override
  public List<String> relatives(Component part) {
    return isControlled(part)
        ? List.of("Controlled Buffer", "Controlled Inverter")
        : List.of("Buffer", "NOT Gate");
  }

  @Override
  public void ports(Component part, PortList ports) {
    String usualSize = part.version().isIta() ? "20" : "30";
    int length =
        inverts(part) ? Integer.parseInt(part.choice("size", usualSize, "20", "30")) : SHORT;
    if (isControlled(part)) {
      ports.tristate(OUT, Point.ORIGIN, part.width(1));
    } else {
      Gate.addOutput(part, ports);
    }
    ports.input(IN, part.facing().turn(-length, 0), part.width(1));
    if (isControlled(part)) {
      int side = part.choice("control", "right", "left").equals("right") ? 1 : -1;
      ports.input(
          ENABLE, part.facing().turn(CONTROL_DISTANCE - length, side * CONTROL_DISTANCE), 1);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    boolean isStrict = site.surroundings().openInputsAreErrors();
    boolean invertsVoid = inverts(part) && site.isVoid(IN, 0);
    Levels passed = inverts(part) ? site.in(IN).inverse() : site.in(IN);
    if (isControlled(part)) {
      control(part, site, invertsVoid ? Gate.inverseOfVoid(part) : passed, isStrict);
    } else if (isStrict) {
      // When open inputs are errors, Logisim's buffers forget their open drain for a defined word.
      Levels spoilt = Gate.throughDrain(part, passed.failing(passed.undefined()));
      site.drive(OUT, Gate.DELAY, spoilt.unless(passed.isDefined(), passed));
    } else {
      site.drive(
          OUT,
          Gate.DELAY,
          invertsVoid ? Gate.inverseOfVoid(part) : Gate.throughDrain(part, passed));
    }
  }

  private static void control(Component part, Site site, Levels passed, boolean isStrict) {
    boolean isActiveLow = part.version().isIta() && part.flag("negatecontrol", false);
    Levels control = isActiveLow ? site.in(ENABLE).inverse() : site.in(ENABLE);
    Word fails = part.version().isOriginal() || isStrict ? control.undefined() : control.error();
    site.drive(
        OUT,
        Gate.DELAY,
        Levels.FLOATING.unless(control.high(), passed).unless(fails, Levels.ERROR));
  }

  private static boolean isControlled(Component part) {
    return part.name().startsWith("Controlled");
  }

  private static boolean inverts(Component part) {
    return part.is("NOT Gate") || part.is("Controlled Inverter");
  }

  @Override
  public void draw(Component part, Placed placed) {
    Pen pen = placed.pen().turned(part.facing());
    int back = part.facing().turnBack(placed.offsetOf(IN)).x();
    boolean inverts = inverts(part);
    int bubble = inverts ? (back < -20 ? Gate.BUBBLE : 6) : 0;
    double half = 7;
    pen.polygon(back, -half, -bubble, 0, back, half);
    if (inverts) {
      pen.circle(-bubble / 2.0, 0, bubble / 2.0 - 0.5);
    }
    for (Port control : placed.ports(ENABLE)) {
      Point at = part.facing().turnBack(control.offset());
      double edge = Math.signum(at.y()) * half * (at.x() + bubble) / (back + bubble);
      if (placed.look("negatecontrol", "").equals("true")) {
        pen.circle(at.x(), (at.y() + edge) / 2, Math.abs(at.y() - edge) / 2);
      } else {
        pen.line(at.x(), at.y(), at.x(), edge);
      }
    }
    Labels.beside(placed, Box.of(back, -9, -back, 18).turned(part.facing()), "north");
  }
}
