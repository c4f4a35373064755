package flyspot.verifier.internal.builtin;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.cells.Program;
import flyspot.verifier.internal.cells.RomContents;
import flyspot.verifier.internal.cells.Statement;
import flyspot.verifier.internal.cells.Terminal;
import java.util.Arrays;

/**
 * The levels of a netlist and the changes on their way. Time moves as in Logisim: all changes that
 * are due take effect together, then every part that they touch is evaluated once. So a glitch that
 * clocks or clears a flip-flop there does the same here.
 */
final class Signals {
  private static final int WORK_BETWEEN_TIME_CHECKS = 1 << 16;

  /** A change is its driver's number and the two words of its levels. */
  private static final int CHANGE_SIZE = 3;

  private static final long[] NO_CHANGES = {};

  private final Circuitry circuitry;
  private final long[] levels;

  /** For a driver, the levels that it will have once its changes are through. */
  private final long[] promised;

  /** The changes by their time, on a wheel that is a power of two above the longest delay. */
  private final long[][] changesDue;

  private final int[] countDue;
  private final Interpreter interpreter;
  private final int[] awake;
  private final boolean[] isAwake;
  private Deadline deadline;
  private boolean poweringOn;
  private int awakeCount;
  private int changesOnTheirWay;
  private int now;
  private int work;

  Signals(Circuitry circuitry, Deadline deadline) {
    this.circuitry = circuitry;
    this.deadline = deadline;
    levels = circuitry.powerOnLevels.clone();
    promised = levels.clone();
    interpreter = new Interpreter(levels, promised);
    countDue = new int[2 * Integer.highestOneBit(circuitry.longestDelay)];
    changesDue = new long[countDue.length][];
    Arrays.fill(changesDue, NO_CHANGES);
    awake = new int[circuitry.units.length];
    isAwake = new boolean[awake.length];
  }

  void renew(Deadline later) {
    deadline = later;
  }

  int get(int slot) {
    return Span.levelOf(levels, slot);
  }

  /** Sets some slots now, and wakes the parts that watch those that change. */
  void change(Circuitry.Driver driver, long value, long undefined) {
    long changed = driver.span.write(levels, value, undefined);
    for (int i = 0; i < driver.watchers.length; i++) {
      if ((driver.watchedBits[i] & changed) != 0) {
        wake(driver.watchers[i]);
      }
    }
    for (int bit = 0; bit < driver.joints.length; bit++) {
      Circuitry.Joint joint = driver.joints[bit];
      if (joint != null && (changed >>> bit & 1) != 0) {
        resolve(joint);
      }
    }
  }

  void powerOn() {
    restore(circuitry.powerOnLevels);
    poweringOn = true;
    for (int unit = 0; unit < awake.length; unit++) {
      wake(unit);
    }
  }

  /** Fills a RAM, before the first settling. */
  void load(Circuitry.Unit ram, RomContents words) {
    for (Statement statement : ram.routine.statements) {
      if (statement.contents() instanceof Terminal.Words contents) {
        ram.spans[contents.number()].write(levels, interpreter.numberOf(words, contents), 0);
      }
    }
  }

  /** Runs until nothing changes. False means that the limit of steps came first. */
  boolean settle() {
    evaluateAwakeUnits();
    poweringOn = false;
    for (int step = 1; changesOnTheirWay > 0; step++) {
      if (step >= circuitry.stepLimit) {
        return false;
      }
      do {
        now = (now + 1) & (countDue.length - 1);
      } while (countDue[now] == 0);
      applyDueChanges();
      evaluateAwakeUnits();
    }
    return true;
  }

  long[] snapshot() {
    return levels.clone();
  }

  void restore(long[] state) {
    System.arraycopy(state, 0, levels, 0, levels.length);
    System.arraycopy(state, 0, promised, 0, levels.length);
    if (changesOnTheirWay > 0 || awakeCount > 0) {
      Arrays.fill(countDue, 0);
      Arrays.fill(isAwake, false);
      changesOnTheirWay = 0;
      awakeCount = 0;
    }
  }

  private void wake(int unit) {
    if (!isAwake[unit]) {
      isAwake[unit] = true;
      awake[awakeCount++] = unit;
    }
  }

  private void applyDueChanges() {
    long[] changes = changesDue[now];
    int count = countDue[now];
    for (int i = 0; i < count; i += CHANGE_SIZE) {
      change(circuitry.drivers[(int) changes[i]], changes[i + 1], changes[i + 2]);
    }
    countDue[now] = 0;
    changesOnTheirWay -= count;
  }

  private void resolve(Circuitry.Joint joint) {
    int level = Level.FLOATING;
    for (int slot : joint.driverSlots) {
      level = Level.joined(level, get(slot));
    }
    level = level == Level.FLOATING ? joint.pull : level;
    change(joint.net, level & 1, level >> 1);
    spend(joint.driverSlots.length);
  }

  private void evaluateAwakeUnits() {
    int count = awakeCount;
    for (int i = 0; i < count; i++) {
      isAwake[awake[i]] = false;
      Circuitry.Unit unit = circuitry.units[awake[i]];
      if (unit.routine.table.length > 0) {
        lookUp(unit);
      } else {
        evaluate(unit);
      }
    }
    awakeCount = 0;
    spend(count);
  }

  private void evaluate(Circuitry.Unit unit) {
    Routine routine = unit.routine;
    Program wakes = routine.wakes;
    if (wakes == null || poweringOn || interpreter.run(wakes, unit.spans)[wakes.result(0)] != 0) {
      interpreter.runStatements(routine, unit.spans);
      Program outputs = routine.outputs;
      long[] values = interpreter.run(outputs, unit.spans);
      int formula = 0;
      for (int i = 0; i < unit.drivers.length; i++) {
        long value = values[outputs.result(formula++)];
        long undefined = values[outputs.result(formula++)];
        int delay = values[outputs.result(formula++)] != 0 ? 1 : routine.drives[i].delay();
        // Where one change may overtake another, what was promised says nothing.
        if (unit.drivers[i].span.write(promised, value, undefined) != 0
            || !routine.drives[i].hurries().isAlwaysZero()) {
          send(unit.drivers[i], value, undefined, delay);
        }
      }
      spend(outputs.steps().length);
    }
    for (Terminal.Earlier earlier : routine.earlier) {
      Span input = unit.spans[earlier.input().number()];
      unit.spans[earlier.number()].write(
          levels, input.read(levels, Span.VALUE), input.read(levels, Span.UNDEFINED));
    }
  }

  /** The same for a small gate, which most parts are. */
  private void lookUp(Circuitry.Unit unit) {
    Routine routine = unit.routine;
    long inputs = 0;
    for (Terminal.Input input : routine.inputs) {
      Span span = unit.spans[input.number()];
      inputs =
          (inputs << input.width() | span.read(levels, Span.VALUE)) << input.width()
              | span.read(levels, Span.UNDEFINED);
    }
    int entry = routine.table[(int) inputs];
    if (entry == 0) {
      long[] values = interpreter.run(routine.outputs, unit.spans);
      entry =
          Integer.MIN_VALUE
              | (int)
                  (values[routine.outputs.result(1)] << Routine.TABLE_BITS
                      | values[routine.outputs.result(0)]);
      routine.table[(int) inputs] = entry;
    }
    // A span ignores the bits above its own.
    if (unit.drivers[0].span.write(promised, entry, entry >> Routine.TABLE_BITS) != 0) {
      send(unit.drivers[0], entry, entry >> Routine.TABLE_BITS, routine.drives[0].delay());
    }
  }

  private void send(Circuitry.Driver driver, long value, long undefined, int delay) {
    int time = (now + delay) & (countDue.length - 1);
    int place = countDue[time];
    if (place == changesDue[time].length) {
      changesDue[time] = Arrays.copyOf(changesDue[time], 2 * (place + CHANGE_SIZE));
    }
    long[] changes = changesDue[time];
    changes[place] = driver.number;
    changes[place + 1] = value;
    changes[place + 2] = undefined;
    countDue[time] += CHANGE_SIZE;
    changesOnTheirWay += CHANGE_SIZE;
  }

  private void spend(int amount) {
    work += amount;
    if (work > WORK_BETWEEN_TIME_CHECKS) {
      work = 0;
      deadline.check();
    }
  }
}
