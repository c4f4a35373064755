package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CHIP_SELECT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;

/** The register. That of 2.7.1 does not take an undefined word. */
final class DataRegister implements Part {
  private static final int DELAY = 8;

  @Override
  public String attributes(Component part) {
    return "trigger" + Clocked.selectAttributes(part);
  }

  @Override
  public void ports(Component part, PortList ports) {
    if (Clocked.isClassic(part)) {
      Clocked.addClassicPorts(part, ports);
      ports.control(ENABLE, -30, 10);
      if (part.version().isIta()) {
        ports.control(CHIP_SELECT, -30, -10);
      }
      return;
    }
    ports.input(IN, 0, 30, part.width(8));
    ports.control(ENABLE, 0, 50);
    ports.control(CLOCK, 0, 70);
    ports.control(CLEAR, 30, 90);
    ports.output(OUT, 60, 30, part.width(8));
  }

  @Override
  public void behave(Component part, Site site) {
    Levels input = site.in(IN);
    Word isSelected = Clocked.isSelected(site);
    Trigger trigger = Clocked.edgeOrLevel(site, Word.TRUE);
    site.onlyWhile(isSelected);
    Register value = Clocked.register(site, "value", input.width(), trigger);
    if (part.version().isOriginal()) {
      value.load(site.in(ENABLE).notLow().and(input.isDefined()), input.value());
    } else {
      value.load(site.in(ENABLE).notLow(), input);
    }
    site.drive(OUT, DELAY, Levels.FLOATING.unless(isSelected, value.levels()));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (Clocked.isClassic(part)) {
      Clocked.smallBox(placed, Clocked.SMALL_BOX, "reg");
      return;
    }
    Box body = Box.of(10, 20, 40, 60);
    placed.pen().rect(body);
    if (part.width(8) > 1) {
      placed.pen().thin().line(50, 25, 55, 25, 55, 85, 15, 85, 15, 80);
      placed.pen().thin().line(55, 30, 60, 30, 60, 90, 20, 90, 20, 85);
    }
    for (Port port : placed.ports()) {
      Clocked.port(placed, body, port, port.name() == ENABLE ? "WE" : Clocked.nameOf(port));
    }
    placed.label(Box.of(0, 0, 60, 90), "north");
  }
}
