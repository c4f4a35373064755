package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.INVERSE;
import static flyspot.verifier.internal.ports.PortName.OUT;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.List;

/** The D, T, J-K and S-R flip-flops. Undefined inputs leave the state as it is. */
final class FlipFlop implements Part {
  private static final int DELAY = 5;

  private final char kind;
  private final int[] first;
  private final int[] second;
  private final int[] enable;
  private final Trigger trigger;
  private final int output;
  private final int inverse;
  private final int state;

  private FlipFlop(Component part, Site site) {
    kind = part.name().charAt(0);
    List<int[]> inputs = site.inputs(IN);
    first = inputs.get(0);
    second = inputs.get(inputs.size() - 1);
    enable = site.input(ENABLE);
    trigger = new Trigger(part, site);
    output = site.output(OUT, DELAY)[0];
    inverse = site.output(INVERSE, DELAY)[0];
    state = site.cells(1)[0];
  }

  static void place(Component part, Site site) {
    FlipFlop flipFlop = new FlipFlop(part, site);
    List<int[]> data = List.of(flipFlop.first, flipFlop.second, flipFlop.enable);
    site.addMemory(flipFlop, flipFlop.trigger.watched(data));
  }

  @Override
  public void evaluate(Signals signals) {
    boolean fires = trigger.fires(signals);
    int level = signals.get(state);
    if (trigger.clears(signals)) {
      level = LOW;
    } else if (trigger.presets(signals)) {
      level = HIGH;
    } else if (fires && signals.get(enable) != LOW) {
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
