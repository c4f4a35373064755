package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Point;
import java.util.List;

/**
 * The counter. That of 2.7.1 counts down when "load" and "count" are both on; Logisim-evolution's
 * has a port for the direction, and loading comes first.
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
  private final int[] up;
  private final int[] output;
  private final int[] carry;
  private final int[] value;

  private Counter(Component part, Site site) {
    int width = part.width(8);
    original = part.version().isOriginal();
    max = part.bits("max", 0xFF) & (-1L >>> (Long.SIZE - width));
    onGoal = part.choice("ongoal", "wrap", "stay", "continue", "load");
    int dataRow = width == 1 ? 120 : 110;
    Point inputAt = Parts.isClassic(part) ? new Point(-30, 0) : new Point(0, dataRow);
    input = site.input(inputAt, width);
    inputIsVoid = site.isVoid(inputAt);
    if (Parts.isClassic(part)) {
      trigger = new Trigger(part, site, new Point(-20, 20), new Point(-10, 20));

      load = site.input(-30, -10, 1);
      enable = site.input(-30, 10, 1);
      up = original ? new int[0] : site.input(-20, -20, 1);
      output = site.output(0, 0, width, DELAY);
      carry = site.output(0, 10, 1, DELAY);
    } else {
      int right = 190 + (width - 8) / 5 * 10;
      trigger = new Trigger(part, site, new Point(0, 80), new Point(0, 20));

      load = site.input(0, 30, 1);
      enable = site.input(0, 70, 1);
      up = site.input(0, 50, 1);
      output = site.output(right, dataRow, width, DELAY);
      carry = site.output(right, 50, 1, DELAY);
    }
    value = site.cells(width);
  }

  static void place(Component part, Site site) {
    Counter counter = new Counter(part, site);
    // The carry follows the direction at once.
    int[][] direction =
        counter.original ? new int[][] {counter.load, counter.enable} : new int[][] {counter.up};
    site.addMemory(counter, counter.trigger.watched(List.of(), direction));
  }

  @Override
  public void evaluate(Signals signals) {
    boolean fires = trigger.fires(signals);
    boolean clears = trigger.clears(signals);
    boolean counts = signals.get(enable) != LOW;
    boolean loads = signals.get(load) == HIGH;
    boolean down = original ? loads && counts : signals.get(up) == LOW;
    if (clears) {
      signals.storeNumber(value, 0);
    } else if (fires && loads && !(original && counts)) {
      signals.storeNumber(value, loaded(signals));
    } else if (fires && counts) {
      signals.storeNumber(value, counted(signals, down));
    }
    signals.driveCopy(output, value);
    signals.driveAll(carry, Level.of(!clears && signals.number(value) == (down ? 0 : max)));
  }

  private long counted(Signals signals, boolean down) {
    long count = signals.number(value);
    if (count != (down ? 0 : max) || onGoal.equals("continue")) {
      return down ? count - 1 : count + 1;
    }
    return switch (onGoal) {
      case "stay" -> count;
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
