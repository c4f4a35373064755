package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.STAGE_IN;
import static flyspot.verifier.internal.ports.PortName.STAGE_OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import flyspot.verifier.internal.pen.Blocks;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Font;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.ArrayList;
import java.util.List;

/** The shift register. Stage 0 is next to the input. */
final class ShiftRegister implements Part {
  private static final int DELAY = 4;

  @Override
  public String attributes(Component part) {
    return "trigger|length|parallel";
  }

  @Override
  public void ports(Component part, PortList ports) {
    int width = part.width(1);
    int length = lengthOf(part);
    boolean parallel = part.flag("parallel", true);
    boolean classic = Clocked.isClassic(part);
    if (classic) {
      ports.control(ENABLE, 0, -10);
      ports.input(IN, 0, 0, width);
      ports.control(CLOCK, 0, 10);
      ports.control(CLEAR, 10, 20);
      boolean isLong = parallel || (part.version().isIta() && !part.version().isBefore(2, 15, 0));
      ports.output(OUT, isLong ? 20 + 10 * length : 30, 0, width);
    } else {
      ports.control(CLEAR, 0, 20);
      ports.control(ENABLE, 0, 40);
      ports.control(CLOCK, 0, 50);
      ports.input(IN, 0, 80, width);
      ports.output(OUT, 120, 70 + 20 * length, width);
    }
    if (parallel) {
      ports.input(LOAD, classic ? new Point(10, -20) : new Point(0, 30), 1);
      for (int stage = 0; stage < length; stage++) {
        Point at = classic ? new Point(20 + 10 * stage, -20) : new Point(0, 90 + 20 * stage);
        ports.input(STAGE_IN, at, width);
        // In the large shape, the last stage has only the serial output.
        if (classic || stage < length - 1) {
          ports.output(STAGE_OUT, classic ? at.plus(0, 40) : at.plus(120, 0), width);
        }
      }
    }
  }

  /** Each bit of the width has a register of its own, whose bits are the stages. */
  @Override
  public void behave(Component part, Site site) {
    int length = lengthOf(part);
    Trigger trigger = Clocked.edge(site);
    List<Levels> rows = new ArrayList<>();
    for (int bit = 0; bit < part.width(1); bit++) {
      Register row = Clocked.register(site, "stages", length, trigger);
      if (site.has(LOAD)) {
        row.load(site.in(LOAD).high(), column(site.inputs(STAGE_IN), bit));
      }
      rows.add(
          row.load(site.in(ENABLE).notLow(), row.levels().shiftedUp(site.in(IN).bit(bit)))
              .levels());
    }
    site.ports(STAGE_OUT).forEach(stage -> site.drive(stage, DELAY, column(rows, stage.index())));
    site.drive(OUT, DELAY, column(rows, length - 1));
  }

  private static Levels column(List<Levels> rows, int bit) {
    return Levels.join(rows.stream().map(row -> row.bit(bit)).toList());
  }

  private static int lengthOf(Component part) {
    return part.number("length", 8, 1, 64);
  }

  @Override
  public void draw(Component part, Placed placed) {
    int length = lengthOf(part);
    if (Clocked.isClassic(part)) {
      Box body = Box.of(0, -20, placed.offsetOf(OUT).x(), 40);
      Blocks.draw(placed, body, port -> port.name() == CLOCK ? Blocks.WEDGE : "");
      List<String> name = List.of("shift", length + "×" + part.width(1));
      placed.pen().lines(body.middleX() + 2, 0, name, Font.sans(9));
      placed.label(body, "north");
      return;
    }
    Box control = new Box(10, 0, 110, 70);
    Clocked.controlBlock(placed, control, "SRG" + length);
    placed.pen().rect(10, 70, 100, Clocked.ROW * length + 10);
    for (int stage = 1; stage < length; stage++) {
      placed.pen().thin().line(10, 80 + Clocked.ROW * stage, 110, 80 + Clocked.ROW * stage);
    }
    Box whole = control.with(10, 80 + Clocked.ROW * length);
    placed.ports().forEach(port -> Clocked.port(placed, whole, port, Clocked.nameOf(port)));
  }
}
