package flyspot.recognizers.figures.internal.strokes;

import flyspot.recognizers.figures.Answer;
import java.util.Arrays;

/**
 * The cycles that the tuned method may still use. Each report adds some, and all work is paid for
 * before it is done, so no ink can make a figure late. The firmware keeps the same account at the
 * same places, so both leave the same work undone. docs/figure-firmware.md derives the bound.
 */
public final class Allowance {
  private static final int THOUSAND = 1000;

  private final Log log;
  private final boolean limited;
  private final long[] units = new long[Work.values().length];

  /** Of the present share. */
  private int left = Tolerance.MOST_ALLOWANCE.value * THOUSAND;

  /** Kept back from the present share. */
  private int held;

  /** A part of the allowance that is set aside for some work, until it is closed. */
  public interface Share {
    void close();
  }

  private Allowance(Log log, boolean limited) {
    this.log = log;
    this.limited = limited;
  }

  /** A full allowance, which tells a log when it refuses work. */
  public static Allowance full(Log log) {
    return new Allowance(log, true);
  }

  /** For the paper's method, which takes as long as it needs. */
  public static Allowance unlimited() {
    return new Allowance(new Log(false), false);
  }

  /** Adds a report's income, and ends all shares. */
  public void earn() {
    int income = Tolerance.INCOME.value * THOUSAND;
    left = Math.min(left + held + income, Tolerance.MOST_ALLOWANCE.value * THOUSAND);
    held = 0;
  }

  public boolean affords(Work work) {
    return affords(work, 1);
  }

  /** Pays for work. If that fails, it must be left undone, and so does all else of this share. */
  public boolean affords(Work work, int count) {
    if (!limited) {
      return true;
    }
    int cycles = work.price * count;
    if (cycles > left) {
      held += left;
      left = 0;
      log.full(Answer.Buffer.ALLOWANCE);
      return false;
    }
    left -= cycles;
    units[work.ordinal()] += count;
    return true;
  }

  public boolean isSpent() {
    return left == 0;
  }

  /** Limits the work from now on to a tolerance's thousands of cycles. */
  public Share share(Tolerance most) {
    return begin(most.value * THOUSAND);
  }

  /** The same for work that a plain figure can do without. It also leaves the reserve alone. */
  public Share extra() {
    int spare = Math.max(0, left + held - Tolerance.RESERVE.value * THOUSAND);
    return begin(Math.min(spare, Tolerance.MOST_EXTRA.value * THOUSAND));
  }

  /** The price of all work so far. */
  public long paidCycles() {
    return Arrays.stream(Work.values()).mapToLong(work -> units[work.ordinal()] * work.price).sum();
  }

  private Share begin(int most) {
    int outer = held;
    held += Math.max(0, left - most);
    left = Math.min(left, most);
    return () -> {
      left += held - outer;
      held = outer;
    };
  }
}
