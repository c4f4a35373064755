package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;
import static flyspot.verifier.internal.ports.PortName.CARRY_OUT;
import static flyspot.verifier.internal.ports.PortName.COUNT;
import static flyspot.verifier.internal.ports.PortName.ENABLE;
import static flyspot.verifier.internal.ports.PortName.IN;
import static flyspot.verifier.internal.ports.PortName.LOAD;
import static flyspot.verifier.internal.ports.PortName.OUT;
import static flyspot.verifier.internal.ports.PortName.UP;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import java.util.List;

/**
 * The counter. That of 2.7.1 counts down when "load" and "count" are both on; Logisim-evolution's
 * has a port for the direction, and loading comes first. So it does in the new kind of Logisim-ITA,
 * where "count" means downward and a low enable freezes the outputs too.
 */
final class Counter implements Part {
  private static final int DELAY = 8;

  private final boolean original;
  private final long max;
  private final String onGoal;
  private final Trigger trigger;
  private final int[] input;
  private final boolean inputIsVoid;
  private final int[] load;
  private final int[] enable;
  private final int[] count;
  private final int[] up;
  private final int[] output;
  private final int[] carry;
  private final int[] value;

  private Counter(Component part, Site site) {
    int width = part.width(8);
    original = part.version().isOriginal();
    max = part.bits("max", 0xFF) & (-1L >>> (Long.SIZE - width));
    onGoal = part.choice("ongoal", "wrap", "stay", "continue", "load");
    trigger = new Trigger(part, site);
    input = site.input(IN);
    inputIsVoid = site.isVoid(IN, 0);
    load = site.input(LOAD);
    enable = site.input(ENABLE);
    count = site.input(COUNT);
    up = site.input(UP);
    output = site.output(OUT, DELAY);
    carry = site.output(CARRY_OUT, DELAY);
    value = site.cells(width);
  }

  static void place(Component part, Site site) {
    Counter counter = new Counter(part, site);
    // The carry follows the direction at once.
    int[][] direction =
        counter.original
            ? new int[][] {counter.load, counter.count, counter.enable}
            : new int[][] {counter.up};
    site.addMemory(counter, counter.trigger.watched(List.of(), direction));
  }

  @Override
  public void evaluate(Signals signals) {
    boolean fires = trigger.fires(signals);
    boolean isForced = trigger.clears(signals) || trigger.presets(signals);
    boolean hasEnable = enable.length > 0;
    boolean counts = signals.get(hasEnable ? enable : count) != LOW;
    boolean loads = signals.get(load) == HIGH;
    boolean down = original ? signals.get(count) == HIGH : signals.get(up) == LOW;
    if (!hasEnable) {
      down = loads && counts;
      loads &= !counts;
    }
    if (isForced) {
      signals.storeNumber(value, trigger.clears(signals) ? 0 : -1);
    } else if (original && hasEnable && !counts) {
      return;
    } else if (fires && loads) {
      signals.storeNumber(value, loaded(signals));
    } else if (fires && counts) {
      signals.storeNumber(value, counted(signals, down));
    }
    signals.driveCopy(output, value);
    signals.driveAll(carry, Level.of(!isForced && signals.number(value) == (down ? 0 : max)));
  }

  private long counted(Signals signals, boolean down) {
    long now = signals.number(value);
    if (now != (down ? 0 : max) || onGoal.equals("continue")) {
      return down ? now - 1 : now + 1;
    }
    return switch (onGoal) {
      case "stay" -> now;
      case "load" -> loaded(signals);
      default -> down ? max : 0;
    };
  }

  private long loaded(Signals signals) {
    if (!signals.isDefined(input)) {
      return original || inputIsVoid ? 0 : max;
    }
    long given = signals.number(input);
    // 2.7.1 compares signed 32-bit numbers.
    boolean tooLarge = original ? (int) given > (int) max : Long.compareUnsigned(given, max) > 0;
    return tooLarge ? given & max : given;
  }
}
