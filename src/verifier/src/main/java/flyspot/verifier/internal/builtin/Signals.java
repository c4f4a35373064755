package flyspot.verifier.internal.builtin;

import static flyspot.verifier.internal.Level.ERROR;
import static flyspot.verifier.internal.Level.FLOATING;
import static flyspot.verifier.internal.Level.HIGH;
import static flyspot.verifier.internal.Level.LOW;

import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.builtin.Netlist.Junction;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The levels of a netlist and the changes on their way. Time moves as in Logisim: all changes that
 * are due take effect together, then every part that they touch is evaluated once. So a glitch that
 * clocks or clears a flip-flop there does the same here.
 */
final class Signals {
  private static final int LEVELS_PER_WORD = Long.SIZE / 2;
  private static final int WORK_BETWEEN_TIME_CHECKS = 1 << 16;

  private final Netlist netlist;
  private final byte[] levels;

  /** For a driver, the level that it will have once its changes are through. */
  private final byte[] promised;

  /** The changes by their time, on a wheel that is a power of two above the longest delay. */
  private final int[][] changesDue;

  private final int[] countDue;
  private final WordStore words = new WordStore();
  private final int[] awake;
  private final boolean[] isAwake;
  private Deadline deadline;
  private int awakeCount;
  private int changesOnTheirWay;
  private int now;
  private int work;

  Signals(Netlist netlist, Deadline deadline) {
    this.netlist = netlist;
    this.deadline = deadline;
    levels = netlist.powerOnLevels.clone();
    promised = levels.clone();
    countDue = new int[2 * Integer.highestOneBit(netlist.longestDelay)];
    changesDue = new int[countDue.length][4];
    awake = new int[netlist.parts.length];
    isAwake = new boolean[netlist.parts.length];
  }

  void renew(Deadline later) {
    deadline = later;
  }

  int get(int slot) {
    return levels[slot];
  }

  /** The level of a port of one bit. A port that the part lacks floats. */
  int get(int[] port) {
    return port.length == 0 ? FLOATING : levels[port[0]];
  }

  /** Whether every bit floats. */
  boolean floats(int[] slots) {
    for (int slot : slots) {
      if (levels[slot] != FLOATING) {
        return false;
      }
    }
    return true;
  }

  /** The {@link #number}, read as unsigned or in two's complement. */
  BigInteger integer(int[] slots, boolean signed) {
    int sign = slots.length - 1;
    long number = number(slots);
    BigInteger rest = BigInteger.valueOf(number & ~(1L << sign));
    BigInteger weight = BigInteger.valueOf(number >>> sign).shiftLeft(sign);
    return signed ? rest.subtract(weight) : rest.add(weight);
  }

  WordStore words() {
    return words;
  }

  /** ERROR if any bit is, else FLOATING if any bit is, else LOW. */
  int flaw(int[] slots) {
    int worst = LOW;
    for (int slot : slots) {
      worst = Math.max(worst, levels[slot]);
    }
    return worst == ERROR || worst == FLOATING ? worst : LOW;
  }

  boolean isDefined(int[] slots) {
    return flaw(slots) == LOW;
  }

  /** The number that the high bits make. */
  long number(int[] slots) {
    long number = 0;
    for (int bit = 0; bit < slots.length; bit++) {
      number |= (levels[slots[bit]] == HIGH ? 1L : 0L) << bit;
    }
    return number;
  }

  void store(int cell, int level) {
    levels[cell] = (byte) level;
  }

  void storeNumber(int[] cells, long number) {
    for (int bit = 0; bit < cells.length; bit++) {
      levels[cells[bit]] = (byte) (number >>> bit & 1);
    }
  }

  void storeCopy(int[] cells, int[] source) {
    for (int bit = 0; bit < cells.length; bit++) {
      levels[cells[bit]] = levels[source[bit]];
    }
  }

  /** Gives a driver a level after its delay. */
  void drive(int driver, int level) {
    if (promised[driver] != level) {
      driveAfter(driver, level, netlist.delayOfDriver[driver]);
    }
  }

  /** For a driver whose delay varies, so that one change may overtake another. */
  void driveAfter(int driver, int level, int delay) {
    promised[driver] = (byte) level;
    int time = (now + delay) & (countDue.length - 1);
    if (countDue[time] == changesDue[time].length) {
      changesDue[time] = Arrays.copyOf(changesDue[time], 2 * countDue[time]);
    }
    changesDue[time][countDue[time]++] = driver << 2 | level;
    changesOnTheirWay++;
  }

  void driveAll(int[] drivers, int level) {
    for (int driver : drivers) {
      drive(driver, level);
    }
  }

  void driveNumber(int[] drivers, long number) {
    for (int bit = 0; bit < drivers.length; bit++) {
      drive(drivers[bit], (int) (number >>> bit & 1));
    }
  }

  void driveCopy(int[] drivers, int[] source) {
    for (int bit = 0; bit < drivers.length; bit++) {
      drive(drivers[bit], levels[source[bit]]);
    }
  }

  /** Sets a slot now, and wakes the parts that watch it. */
  void change(int slot, int level) {
    if (levels[slot] != level) {
      levels[slot] = (byte) level;
      for (int part : netlist.watchers[slot]) {
        wake(part);
      }
    }
  }

  void powerOn() {
    System.arraycopy(netlist.powerOnLevels, 0, levels, 0, levels.length);
    comeToRest();
    for (int part = 0; part < awake.length; part++) {
      wake(part);
    }
  }

  /** Runs until nothing changes. False means that the limit of steps came first. */
  boolean settle() {
    evaluateAwakeParts();
    for (int step = 1; changesOnTheirWay > 0; step++) {
      if (step >= netlist.stepLimit) {
        return false;
      }
      do {
        now = (now + 1) & (countDue.length - 1);
      } while (countDue[now] == 0);
      applyDueChanges();
      evaluateAwakeParts();
    }
    return true;
  }

  /**
   * Runs a part outside time. Returns the levels of these cells, and those told to these drivers.
   */
  int[] tryOut(Part part, int[] written, int untold) {
    for (int slot : written) {
      promised[slot] = (byte) untold;
    }
    part.evaluate(this);
    Arrays.fill(countDue, 0);
    int[] results = new int[written.length];
    Arrays.setAll(
        results,
        i -> netlist.delayOfDriver[written[i]] == 0 ? levels[written[i]] : promised[written[i]]);
    return results;
  }

  long[] snapshot() {
    long[] packed = new long[(levels.length + LEVELS_PER_WORD - 1) / LEVELS_PER_WORD];
    for (int slot = 0; slot < levels.length; slot++) {
      packed[slot / LEVELS_PER_WORD] |= (long) levels[slot] << (2 * slot);
    }
    return packed;
  }

  void restore(long[] packed) {
    for (int slot = 0; slot < levels.length; slot++) {
      levels[slot] = (byte) (packed[slot / LEVELS_PER_WORD] >>> (2 * slot) & 3);
    }
    comeToRest();
  }

  private void comeToRest() {
    System.arraycopy(levels, 0, promised, 0, levels.length);
    if (changesOnTheirWay > 0 || awakeCount > 0) {
      Arrays.fill(countDue, 0);
      Arrays.fill(isAwake, false);
      changesOnTheirWay = 0;
      awakeCount = 0;
    }
  }

  private void wake(int part) {
    if (!isAwake[part]) {
      isAwake[part] = true;
      awake[awakeCount++] = part;
    }
  }

  private void applyDueChanges() {
    int[] changes = changesDue[now];
    int count = countDue[now];
    for (int i = 0; i < count; i++) {
      int driver = changes[i] >> 2;
      change(driver, changes[i] & 3);
      Junction junction = netlist.junctionOfDriver[driver];
      if (junction != null) {
        resolve(junction);
      }
    }
    countDue[now] = 0;
    changesOnTheirWay -= count;
  }

  private void resolve(Junction junction) {
    int level = FLOATING;
    for (int driver : junction.drivers) {
      level = Level.joined(level, levels[driver]);
    }
    change(junction.net, level == FLOATING ? junction.pull : level);
    spend(junction.drivers.length);
  }

  private void evaluateAwakeParts() {
    int count = awakeCount;
    for (int i = 0; i < count; i++) {
      isAwake[awake[i]] = false;
      netlist.parts[awake[i]].evaluate(this);
    }
    awakeCount = 0;
    spend(count);
  }

  private void spend(int amount) {
    work += amount;
    if (work > WORK_BETWEEN_TIME_CHECKS) {
      work = 0;
      deadline.check();
    }
  }
}
