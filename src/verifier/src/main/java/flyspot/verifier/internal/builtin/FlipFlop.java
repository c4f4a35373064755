package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/** The D, T, J-K and S-R flip-flops. Undefined inputs leave the state as it is. */
final class FlipFlop implements Part {
  private static final int DELAY = 5;

  private final char kind;
  private final int[] first;
  private final int[] second;
  private final int[] preset;
  private final int[] enable;
  private final Trigger trigger;
  private final int output;
  private final int inverse;
  private final int state;

  private FlipFlop(Component part, Site site) {
    kind = part.name().charAt(0);
    boolean hasTwoInputs = kind == 'J' || kind == 'S';
    if (Parts.isClassic(part)) {
      first = site.input(-40, hasTwoInputs ? 0 : 20, 1);
      second = hasTwoInputs ? site.input(-40, 20, 1) : first;
      trigger = new Trigger(part, site, new Point(-40, hasTwoInputs ? 10 : 0), new Point(-10, 30));
      preset = site.input(-30, 30, 1);
      output = site.output(0, 0, 1, DELAY)[0];
      inverse = site.output(0, 20, 1, DELAY)[0];
    } else {
      first = site.input(-10, 10, 1);
      second = hasTwoInputs ? site.input(-10, 30, 1) : first;
      trigger = new Trigger(part, site, new Point(-10, 50), new Point(20, 60));
      preset = site.input(20, 0, 1);
      output = site.output(50, 10, 1, DELAY)[0];
      inverse = site.output(50, 50, 1, DELAY)[0];
    }
    enable = part.version().isOriginal() ? site.input(-20, 30, 1) : new int[0];
    state = site.cells(1)[0];
  }

  static void place(Component part, Site site) {
    FlipFlop flipFlop = new FlipFlop(part, site);
    List<int[]> data = List.of(flipFlop.first, flipFlop.second, flipFlop.enable);
    site.addMemory(flipFlop, flipFlop.trigger.watched(data, flipFlop.preset));
  }

  @Override
  public void evaluate(Signals signals) {
    boolean fires = trigger.fires(signals);
    int level = signals.get(state);
    if (trigger.clears(signals)) {
      level = LOW;
    } else if (signals.get(preset) == HIGH) {
      level = HIGH;
    } else if (fires && (enable.length == 0 || signals.get(enable) != LOW)) {
      int next = next(level, signals.get(first), signals.get(second));
      level = Level.isDefined(next) ? next : level;
    }
    signals.store(state, level);
    signals.drive(output, level);
    signals.drive(inverse, level ^ 1);
  }

  private int next(int level, int a, int b) {
    if (!Level.isDefined(a | b)) {
      return FLOATING;
    }
    return switch (kind) {
      case 'D' -> a;
      case 'T' -> level ^ a;
      case 'J' -> a == b ? level ^ a : a;
      default -> a == b ? level : a;
    };
  }
}
