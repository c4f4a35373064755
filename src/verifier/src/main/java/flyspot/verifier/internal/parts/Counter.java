package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.PRESET;
import static flyspot.verifier.internal.ports.PortName.UP;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;

/**
 * The counter. That of 2.7.1 has no enable, and counts down when "load" and "count" are both on.
 * Logisim-evolution's has a port for the direction, and loading comes first. So it does in the new
 * kind of Logisim-ITA, where "count" means downward and a low enable freezes the outputs too.
 */
final class Counter implements Part {
  private static final int DELAY = 8;

  @Override
  public String attributes(Component part) {
    return "trigger|max|ongoal" + (part.version().isIta() ? "|behavior" : "");
  }

  @Override
  public void ports(Component part, PortList ports) {
    if (Clocked.isClassic(part)) {
      classicPorts(part, ports);
      return;
    }
    int width = part.width(8);
    int dataRow = width == 1 ? 120 : 110;
    int right = 190 + (width - 8) / 5 * 10;
    ports.control(CLEAR, 0, 20);
    ports.control(LOAD, 0, 30);
    ports.control(UP, 0, 50);
    ports.control(ENABLE, 0, 70);
    ports.control(CLOCK, 0, 80);
    ports.input(IN, 0, dataRow, width);
    ports.output(OUT, right, dataRow, width);
    ports.output(CARRY_OUT, right, 50, 1);
  }

  private static void classicPorts(Component part, PortList ports) {
    boolean original = part.version().isOriginal();
    Clocked.addClassicPorts(part, ports);
    ports.control(LOAD, -30, -10);
    ports.control(original ? COUNT : ENABLE, -30, 10);
    ports.output(CARRY_OUT, 0, 10, 1);
    if (!original) {
      ports.control(UP, -20, -20);
    } else if (part.version().isIta() && part.choice("behavior", "new", "old").equals("new")) {
      ports.control(ENABLE, -20, -20);
    }
  }

  @Override
  public void behave(Component part, Site site) {
    boolean freezes = site.has(ENABLE) && site.has(COUNT);
    Word counts = site.in(site.has(ENABLE) ? ENABLE : COUNT).notLow();
    Word loads = site.in(LOAD).high();
    Word down = site.has(UP) ? site.in(UP).low() : site.in(COUNT).high();
    if (!site.has(ENABLE)) {
      down = loads.and(counts);
      loads = loads.andNot(counts);
    }
    Word max = Word.constant(part.bits("max", 0xFF), part.width(8));
    Word zero = Word.constant(0, max.width());
    Register value = Clocked.register(site, "value", max.width(), Clocked.edge(site));
    Word now = value.number();
    Word isAtGoal = now.is(max.unless(down, zero));
    Word stepped = now.plus(1).unless(down, now.minus(1));
    Word loaded = loaded(part, site, max);
    Word atGoal =
        switch (part.choice("ongoal", "wrap", "stay", "continue", "load")) {
          case "continue" -> stepped;
          case "stay" -> now;
          case "load" -> loaded;
          default -> max.isAlwaysOnes() ? stepped : zero.unless(down, max);
        };
    value
        .load(freezes ? loads.and(counts) : loads, loaded)
        .load(counts, stepped.unless(isAtGoal, atGoal));

    Word isForced = Clocked.isOn(site, CLEAR).or(Clocked.isOn(site, PRESET));
    Word shows = freezes ? counts.or(isForced) : Word.TRUE;
    site.drive(OUT, DELAY, site.latched("shown", shows, Levels.of(now)));
    site.drive(
        CARRY_OUT, DELAY, site.latched("carry", shows, Levels.of(isAtGoal.andNot(isForced))));
  }

  private static Word loaded(Component part, Site site, Word max) {
    boolean original = part.version().isOriginal();
    Word given = site.in(IN).high();
    // 2.7.1 compares signed 32-bit numbers.
    Word isTooLarge = max.isBelow(given, original && max.width() == Integer.SIZE);
    Word forUndefined = original || site.isVoid(IN, 0) ? Word.constant(0, max.width()) : max;
    return forUndefined.unless(site.in(IN).isDefined(), given.unless(isTooLarge, given.and(max)));
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (Clocked.isClassic(part)) {
      Clocked.smallBox(placed, Clocked.SMALL_BOX, "ctr");
      return;
    }
    int bits = part.width(8);
    Box control = new Box(20, 0, placed.offsetOf(OUT).x() - 20, 110);
    Clocked.stack(placed, control, bits, "CTR" + bits);
  }
}
