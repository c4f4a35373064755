package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.LEG;

import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.ports.ChipPorts;
import flyspot.verifier.internal.ports.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A 74-series chip, seen by the numbers of its legs. The chips act as Logisim-evolution's models
 * do, also where those depart from the data sheets.
 */
final class Chip {
  /** What a leg with no wire reads. Gates take it as 0, unless it is all that they have. */
  static final int OPEN = 4;

  private static final int MAX_LEGS = 24;

  private final Site site;
  private final int[] nets = new int[MAX_LEGS + 1];
  private final int[] drivers = new int[MAX_LEGS + 1];
  private final boolean[] isOpen = new boolean[MAX_LEGS + 1];
  private final List<int[]> watched = new ArrayList<>();
  private final List<int[]> driven = new ArrayList<>();
  private final List<Integer> switchedOff = new ArrayList<>();
  private final String name;
  private final boolean needsPower;
  private boolean remembers;

  private Chip(Component part, Site site) {
    this.site = site;
    name = part.name();
    needsPower = part.flag("VccGndPorts", false);
    for (Port port : site.ports()) {
      int leg = port.index();
      if (port.reads()) {
        nets[leg] = site.nets(port)[0];
        isOpen[leg] = site.isVoid(port);
        watched.add(new int[] {nets[leg]});
      }
      if (port.drives()) {
        drivers[leg] = site.drivers(port, delayOf(part.name(), leg))[0];
        driven.add(new int[] {drivers[leg]});
        if (!port.reads() || part.is("74164") || part.is("74299")) {
          switchedOff.add(leg);
        }
      }
    }
  }

  static void place(Component part, Site site) {
    if (site.ports(LEG).isEmpty()) {
      throw Parts.unknown(part);
    }
    Chip chip = new Chip(part, site);
    Part inside =
        GateChips.of(part.name(), chip)
            .or(() -> LogicChips.of(part, chip))
            .or(() -> RegisterChips.of(part.name(), chip))
            .orElseThrow(() -> Parts.unknown(part));
    Part whole = chip.needsPower ? chip.powered(part, inside) : inside;
    if (part.is("74245") || chip.needsPower) {
      whole = chip.deafToItself(whole);
    }
    if (chip.remembers) {
      site.addMemory(whole, chip.watched.toArray(int[][]::new));
    } else {
      site.addLogic(whole, chip.watched, chip.driven);
    }
  }

  /** A level, or {@link #OPEN}. */
  int at(Signals signals, int leg) {
    return isOpen[leg] ? OPEN : signals.get(nets[leg]);
  }

  /** The level to pass on or to store: an open leg floats. */
  int level(Signals signals, int leg) {
    return signals.get(nets[leg]);
  }

  boolean isHigh(Signals signals, int leg) {
    return at(signals, leg) == HIGH;
  }

  boolean isLow(Signals signals, int leg) {
    return at(signals, leg) == LOW;
  }

  /** The number that the high legs make, from the lowest bit. */
  int number(Signals signals, int... legs) {
    int number = 0;
    for (int bit = 0; bit < legs.length; bit++) {
      number |= isHigh(signals, legs[bit]) ? 1 << bit : 0;
    }
    return number;
  }

  void drive(Signals signals, int leg, int level) {
    int sent = level == OPEN ? FLOATING : level;
    if (needsPower) {
      signals.driveAfter(drivers[leg], sent, delayOf(name, leg));
    } else {
      signals.drive(drivers[leg], sent);
    }
  }

  void driveNumber(Signals signals, int number, int... legs) {
    for (int bit = 0; bit < legs.length; bit++) {
      drive(signals, legs[bit], number >> bit & 1);
    }
  }

  /** Shows memory cells at legs. */
  void driveCopy(Signals signals, int[] cells, int... legs) {
    for (int bit = 0; bit < legs.length; bit++) {
      drive(signals, legs[bit], signals.get(cells[bit]));
    }
  }

  int[] cells(int count) {
    remembers = true;
    return site.cells(count);
  }

  /** Tells whether a leg has just gone to a level. Ask once in every evaluation. */
  Predicate<Signals> edge(int leg, int to) {
    int last = cells(1)[0];
    return signals -> {
      int before = signals.get(last);
      signals.store(last, level(signals, leg));
      return before == (to ^ 1) && signals.get(last) == to;
    };
  }

  static int and(int a, int b) {
    if (a == OPEN || b == OPEN) {
      return a == b ? OPEN : LOW;
    }
    return a == LOW || b == LOW ? LOW : (a == HIGH && b == HIGH ? HIGH : ERROR);
  }

  static int or(int a, int b) {
    if (a == b && a == OPEN) {
      return OPEN;
    }
    int x = a == OPEN ? LOW : a;
    int y = b == OPEN ? LOW : b;
    return x == HIGH || y == HIGH ? HIGH : (x == LOW && y == LOW ? LOW : ERROR);
  }

  private Part powered(Component part, Part inside) {
    int ground = ChipPorts.groundLeg(part);
    int supply = ChipPorts.supplyLeg(part);
    // A loss of power shows at once, and a slower change that is on its way then stays.
    remembers = true;
    return signals -> {
      if (isLow(signals, ground) && isHigh(signals, supply)) {
        inside.evaluate(signals);
      } else {
        switchedOff.forEach(leg -> signals.driveAfter(drivers[leg], FLOATING, 1));
      }
    };
  }

  private Part deafToItself(Part inside) {
    remembers = true;
    DeafToItself part = new DeafToItself(site, inside);
    for (Port port : site.ports()) {
      int leg = port.index();
      if (port.reads()) {
        part.listen(new int[] {nets[leg]}, port.drives() ? new int[] {drivers[leg]} : new int[0]);
      }
    }
    return part;
  }

  private static int delayOf(String name, int leg) {
    return switch (name) {
      case "7410", "7411", "7427" -> 2;
      case "7447", "7451", "7454" -> 3;
      case "7413", "7418", "7420", "7421" -> leg == 6 ? 3 : 4;
      case "7493", "74164", "74165", "74166", "74192", "74193" -> 4;
      case "7458" -> 5;
      case "7464" -> 7;
      case "7474", "7476", "74175", "74273", "74377" -> 8;
      default -> 1;
    };
  }
}
