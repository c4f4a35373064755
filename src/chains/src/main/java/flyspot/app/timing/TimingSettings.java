package flyspot.app.timing;

import flyspot.board.BoardSettings;
import flyspot.kernel.BadInputException;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Tablet;
import java.time.Duration;

/**
 * The conditions of a measurement.
 *
 * @param board its baud rate is set to the tablet's
 * @param budget the longest latency that is in time
 * @param cycleLimit the most busy cycles for one drawing, which bounds the host's time for it
 */
public record TimingSettings(BoardSettings board, Tablet tablet, Duration budget, long cycleLimit) {
  /** 8 MHz, the standard tablet and the paper's 0.5 s. */
  public static final TimingSettings DEFAULT =
      new TimingSettings(
          BoardSettings.DEFAULT, Tablet.STANDARD, Duration.ofMillis(500), 10_000_000_000L);

  public TimingSettings {
    board = board.withBaud(tablet.settings().baud());
    if (budget.isNegative() || budget.isZero() || budget.compareTo(Duration.ofHours(1)) > 0) {
      throw new BadInputException("the budget must be above 0 and at most an hour");
    }
    if (cycleLimit < 1) {
      throw new BadInputException("the cycle limit must be at least 1");
    }
  }

  public TimingSettings withBoard(BoardSettings other) {
    return new TimingSettings(other, tablet, budget, cycleLimit);
  }

  public TimingSettings withClock(Frequency clock) {
    return withBoard(board.withClock(clock));
  }

  public TimingSettings withTablet(Tablet other) {
    return new TimingSettings(board, other, budget, cycleLimit);
  }

  public TimingSettings withBudget(Duration other) {
    return new TimingSettings(board, tablet, other, cycleLimit);
  }

  public TimingSettings withCycleLimit(long cycles) {
    return new TimingSettings(board, tablet, budget, cycles);
  }

  public double budgetMs() {
    return budget.toNanos() / 1e6;
  }

  /** The time that cycles take at this clock. */
  public double millisOf(long cycles) {
    return 1000.0 * cycles / board.clock().hertz();
  }
}
