package flyspot.board.internal.devices;

import flyspot.kernel.sim.Frequency;

/** An interval timer that counts microseconds, whatever the processor's clock. */
final class Timer implements Device {
  private static final int RUN = 1;
  private static final int INTERRUPT = 2;
  private static final int ONE_SHOT = 4;
  private static final int EXPIRED = 1;

  private final Frequency clock;
  private int control;
  private int periodMicros;
  private boolean expired;

  private long startCycle;
  private long runningPeriodNanos;
  private long dueCycle = NEVER;

  Timer(Frequency clock) {
    this.clock = clock;
  }

  @Override
  public void advanceTo(long cycle) {
    if (cycle < dueCycle) {
      return;
    }
    expired = true;
    if ((control & ONE_SHOT) != 0) {
      control &= ~RUN;
      dueCycle = NEVER;
    } else {
      // Counted from the start, so that rounding to whole cycles never adds up.
      schedule(clock.nanosAt(cycle - startCycle) / runningPeriodNanos + 1);
    }
  }

  @Override
  public long nextEventCycle() {
    return (control & INTERRUPT) != 0 && !expired ? dueCycle : NEVER;
  }

  @Override
  public boolean requestsInterrupt() {
    return expired && (control & INTERRUPT) != 0;
  }

  int readControl() {
    return control;
  }

  /** With the run bit it starts a whole period afresh. */
  void writeControl(int value, long cycle) {
    control = value & (RUN | INTERRUPT | ONE_SHOT);
    dueCycle = NEVER;
    if ((control & RUN) != 0) {
      startCycle = cycle;
      runningPeriodNanos =
          1000 * (periodMicros == 0 ? 1L << 32 : Integer.toUnsignedLong(periodMicros));
      schedule(1);
    }
  }

  int readStatus() {
    return expired ? EXPIRED : 0;
  }

  void writeStatus(int value) {
    expired &= (value & EXPIRED) == 0;
  }

  int periodMicros() {
    return periodMicros;
  }

  void setPeriodMicros(int micros) {
    periodMicros = micros;
  }

  void reset() {
    writeControl(0, 0);
    expired = false;
  }

  private void schedule(long periods) {
    dueCycle = startCycle + clock.firstEdgeFrom(periods * runningPeriodNanos);
  }
}
