package flyspot.verifier.internal.parts;

import static flyspot.verifier.internal.ports.PortName.CLEAR;
import static flyspot.verifier.internal.ports.PortName.CLOCK;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.PRESET;

import flyspot.verifier.internal.cells.Levels;
import flyspot.verifier.internal.cells.Register;
import flyspot.verifier.internal.cells.Site;
import flyspot.verifier.internal.cells.Word;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.pen.Box;
import flyspot.verifier.internal.pen.Placed;
import flyspot.verifier.internal.ports.Port;
import flyspot.verifier.internal.ports.PortList;
import java.util.List;

/** The D, T, J-K and S-R flip-flops. Undefined inputs leave the state as it is. */
final class FlipFlop implements Part {
  private static final int DELAY = 5;
  private static final int SMALL_WIDTH = 40;
  private static final int LARGE_WIDTH = 60;

  @Override
  public String attributes(Component part) {
    return "trigger"
        + (part.version().isIta() ? "|enable|NewFFLayout|NegatePresetClear|Pre/Clr Positions" : "");
  }

  @Override
  public void ports(Component part, PortList ports) {
    boolean hasTwoInputs = part.name().charAt(1) == '-';
    if (Clocked.isClassic(part)) {
      classicPorts(part, ports, hasTwoInputs);
      return;
    }
    ports.control(IN, -10, 10);
    if (hasTwoInputs) {
      ports.control(IN, -10, 30);
    }
    ports.control(CLOCK, -10, 50);
    ports.control(CLEAR, 20, 60);
    ports.control(PRESET, 20, 0);
    ports.output(OUT, 50, 10, 1);
    ports.output(INVERSE, 50, 50, 1);
  }

  /**
   * Logisim-ITA adds a larger box, other places for preset and clear, and a latch with no clock.
   */
  private static void classicPorts(Component part, PortList ports, boolean hasTwoInputs) {
    boolean ita = part.version().isIta();
    boolean hasNewDefaults = ita && !isWiredAsSmall(part, ports.circuit());
    boolean large = ita && part.flag("NewFFLayout", hasNewDefaults);
    int left = large ? -LARGE_WIDTH : -SMALL_WIDTH;
    int top = large ? -20 : -10;
    int bottom = large ? 60 : 30;
    int lastRow = large ? 40 : 20;
    if (hasTwoInputs) {
      ports.control(IN, left, lastRow - 20);
    }
    ports.control(IN, left, lastRow);
    if (!ita || !"latch".equals(part.attributes().get("trigger"))) {
      ports.control(CLOCK, left, hasTwoInputs && !large ? 10 : 0);
    }
    ports.output(OUT, 0, 0, 1);
    ports.output(INVERSE, 0, lastRow, 1);
    String usualPlaces = hasNewDefaults ? "ABOVE_BELOW" : "LEGACY";
    String places =
        ita
            ? part.choice("Pre/Clr Positions", usualPlaces, "LEGACY", "ABOVE_BELOW", "BELOW_ABOVE")
            : usualPlaces;
    boolean allBelow = places.equals("LEGACY");
    int middle = left / 2;
    ports.control(
        CLEAR, allBelow ? middle + 10 : middle, places.equals("BELOW_ABOVE") ? top : bottom);
    ports.control(
        PRESET, allBelow ? middle - 10 : middle, places.equals("ABOVE_BELOW") ? top : bottom);
    if (ita ? part.flag("enable", !hasNewDefaults) : part.version().isOriginal()) {
      ports.control(ENABLE, allBelow ? middle : middle - 10, allBelow ? bottom : top);
    }
  }

  /** Wires that end inside the large box, at the ports of the small one, show which is meant. */
  private static boolean isWiredAsSmall(Component part, Circuit circuit) {
    return !part.attributes().containsKey("NewFFLayout")
        && circuit.hadWireEndAt(part.at().plus(-SMALL_WIDTH, 0))
        && circuit.hadWireEndAt(part.at().plus(-SMALL_WIDTH, 20));
  }

  @Override
  public void behave(Component part, Site site) {
    char kind = part.name().charAt(0);
    boolean mayLatch = kind == 'D' || kind == 'S' || !site.has(CLOCK);
    Register state =
        Clocked.register(
            site, "state", 1, mayLatch ? Clocked.edgeOrLevel(site, Word.TRUE) : Clocked.edge(site));
    List<Levels> inputs = site.inputs(IN);
    Word first = inputs.get(0).value();
    Word second = inputs.get(inputs.size() - 1).value();
    Word acts = site.in(ENABLE).notLow().andNot(Levels.undefinedIn(inputs));
    switch (kind) {
      case 'D' -> state.load(acts, first);
      case 'T' -> state.load(acts, state.number().xor(first));
      case 'J' -> state.load(acts, first.unless(state.number(), second.not()));
      default -> state.load(acts.and(first.xor(second)), first);
    }
    site.drive(OUT, DELAY, state.number());
    site.drive(INVERSE, DELAY, state.number().not());
  }

  @Override
  public void draw(Component part, Placed placed) {
    boolean classic = Clocked.isClassic(part);
    boolean isLarge = placed.offsetOf(IN).x() < -40;
    Box small = isLarge ? Box.of(-60, -20, 60, 80) : Box.of(-40, -10, 40, 40);
    Box body = classic ? small : Box.of(0, 0, 40, 60);
    placed.pen().rect(body);
    for (Port port : placed.ports()) {
      String name =
          switch (port.name()) {
            case IN -> String.valueOf(part.name().charAt(2 * port.index()));
            case PRESET -> classic ? "1" : "S";
            case CLEAR -> classic ? "0" : "R";
            default -> Clocked.nameOf(port);
          };
      Clocked.port(placed, body, port, name);
    }
    placed.label(body, "north");
  }
}
