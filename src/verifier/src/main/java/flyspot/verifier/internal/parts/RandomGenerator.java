package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Trigger;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.PortList;
import java.util.Map;

/** The random generator. Only that of 2.7.1 has a behaviour: it shows its seed until it steps. */
final class RandomGenerator implements Part {
  private static final int DELAY = 4;

  // The linear congruential generator of java.util.Random.
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long INCREMENT = 0xB;
  private static final int SEED_BITS = 48;
  private static final int HIDDEN_BITS = 12;

  static BadInputException unrepeatable(Component part) {
    return part.fault("depends on the time of day, so no run of it can be repeated");
  }

  @Override
  public String attributes(Component part) {
    return "trigger|seed";
  }

  @Override
  public boolean changedIn5(Component part) {
    return true;
  }

  @Override
  public void spellOut(Component part, Map<String, String> attributes) {
    attributes.put("seed", String.valueOf(seedOf(part)));
  }

  @Override
  public void ports(Component part, PortList ports) {
    if (part.version().isOriginal()) {
      ports.control(CLOCK, -30, -10);
      ports.control(ENABLE, -30, 10);
      ports.control(CLEAR, -20, 20);
      ports.output(OUT, 0, 0, part.width(8));
    } else if (Clocked.isClassic(part)) {
      ports.control(CLOCK, 10, 40);
      ports.control(ENABLE, 0, 30);
      ports.control(CLEAR, 30, 40);
      ports.output(OUT, 40, 20, part.width(8));
    } else {
      ports.control(CLOCK, 0, 50);
      ports.control(ENABLE, 0, 40);
      ports.control(CLEAR, 0, 30);
      ports.output(OUT, 80, 80, part.width(8));
    }
  }

  @Override
  public void behave(Component part, Site site) {
    long seed = seedOf(part);
    if (!part.version().isOriginal()) {
      throw Parts.unknown(part);
    }
    Trigger trigger = Clocked.edge(site);
    Word steps = site.in(ENABLE).notLow();
    Register state = Clocked.register(site, "state", SEED_BITS, trigger);
    Word hasStepped =
        Clocked.register(site, "has_stepped", 1, trigger).load(steps, Word.TRUE).number();
    Word last = state.number().unless(hasStepped.not(), seed);
    state.load(steps, last.times(Word.constant(MULTIPLIER, SEED_BITS)).plus(INCREMENT));
    Word shown = state.number().bits(HIDDEN_BITS, SEED_BITS - HIDDEN_BITS).resized(part.width(8));
    site.drive(OUT, DELAY, shown.unless(hasStepped.not(), seed));
  }

  private static int seedOf(Component part) {
    int seed = (int) part.bits("seed", 0);
    if (seed == 0) {
      throw unrepeatable(part);
    }
    return seed;
  }

  @Override
  public void draw(Component part, Placed placed) {
    if (Clocked.isClassic(part)) {
      boolean original = part.version().isOriginal();
      Clocked.smallBox(placed, original ? Clocked.SMALL_BOX : Box.of(0, 0, 40, 40), "rnd");
      return;
    }
    Box control = new Box(10, 0, 70, 70);
    Box data = Box.of(0, 70, 80, 20);
    Clocked.controlBlock(placed, control, "RNG" + part.width(8));
    placed.pen().rect(data);
    placed
        .ports()
        .forEach(
            port ->
                Clocked.port(placed, port.drives() ? data : control, port, Clocked.nameOf(port)));
  }
}
