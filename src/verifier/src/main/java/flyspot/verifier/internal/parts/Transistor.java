package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.GATE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Facing;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Pen;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;

/** The transistor and the transmission gate. As in Logisim, both conduct one way only. */
final class Transistor implements Part {
  private static final int DELAY = 1;
  private static final int CHANNEL_LENGTH = 40;
  private static final int GATE_DISTANCE = 20;

  @Override
  public String attributes(Component part) {
    return "type|gate|selloc";
  }

  @Override
  public boolean hasMovedPorts(Component part) {
    return gateSide(part, hasOldGate(part)) != gateSide(part, false);
  }

  @Override
  public void ports(Component part, PortList ports) {
    Facing facing = part.facing();
    int side = gateSide(part, hasOldGate(part));
    ports.tristate(OUT, Point.ORIGIN, part.width(1));
    ports.input(IN, facing.turn(-CHANNEL_LENGTH, 0), part.width(1));
    ports.input(GATE, facing.orient(-CHANNEL_LENGTH / 2, side), 1);
    if (part.is("Transmission Gate")) {
      ports.input(GATE, facing.orient(-CHANNEL_LENGTH / 2, -side), 1);
    }
  }

  private static boolean hasOldGate(Component part) {
    return part.version().isBefore(3, 6, 0);
  }

  /**
   * The choice was top or left against bottom or right, and is now top or right against the rest.
   */
  private static int gateSide(Component part, boolean old) {
    boolean isTopOrLeft =
        old
            ? part.choice("gate", "tl", "br").equals("tl")
            : part.choice("selloc", "tr", "bl").equals("tr") != part.facing().isVertical();
    return isTopOrLeft ? -GATE_DISTANCE : GATE_DISTANCE;
  }

  @Override
  public void behave(Component part, Site site) {
    Levels input = site.in(IN);
    Levels gate = site.in(GATE);
    boolean isPair = part.is("Transmission Gate");
    boolean conductsWhenHigh = !isPair && part.choice("type", "p", "n").equals("n");
    Word isSound = gate.isDefined();
    Levels passed = input;
    if (isPair) {
      isSound = Levels.xor(site.inputs(GATE)).high();
    } else if (!part.version().isOriginal()) {
      // In Logisim-evolution a P-type transistor passes no 0, and an N-type no 1.
      passed = input.releasing(input.at(conductsWhenHigh));
    }
    Levels spoilt = Levels.FLOATING.spread(input.width()).failing(input.floating().not());
    site.drive(
        OUT,
        DELAY,
        spoilt.unless(isSound, Levels.FLOATING.unless(gate.at(conductsWhenHigh), passed)));
  }

  @Override
  public void draw(Component part, Placed placed) {
    Pen pen = placed.pen().oriented(part.facing());
    boolean conductsWhenLow = placed.look("type", "p").equals("p");
    for (Port gate : placed.ports(GATE)) {
      Pen side = pen.flipped(placed.unoriented(gate).y() > 0);
      side.line(-40, 0, -28, 0, -28, -7).line(0, 0, -12, 0, -12, -7).line(-31, -7, -9, -7);
      side.line(-28, -11, -12, -11);
      if (conductsWhenLow && gate.index() == 0) {
        side.line(-20, -20, -20, -18).thin().circle(-20, -14.5, 2.5);
      } else {
        side.line(-20, -20, -20, -11);
      }
    }
    double y =
        part.is("Transistor")
            ? Math.signum(placed.unoriented(placed.ports(GATE).get(0)).y()) * 2
            : 0;
    pen.thin().line(-22, y - 3, -18, y, -22, y + 3);
  }
}
