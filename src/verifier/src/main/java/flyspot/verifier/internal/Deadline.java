package flyspot.verifier.internal;

import flyspot.kernel.internal.Text;
import java.time.Duration;

/** A time limit that long loops look at. An interrupt of the thread ends the time at once. */
public final class Deadline {
  private final Duration allowed;
  private volatile long startNanos = System.nanoTime();
  private long checks;

  public Deadline(Duration allowed) {
    this.allowed = allowed;
  }

  /** Grants the whole time again. */
  public void restart() {
    startNanos = System.nanoTime();
  }

  public Duration left() {
    return allowed.minusNanos(System.nanoTime() - startNanos);
  }

  /** Throws {@link LimitReached} if the time is over. */
  public void check() {
    checks++;
    if (left().isNegative() || Thread.currentThread().isInterrupted()) {
      throw expired();
    }
  }

  /** How often {@link #check} was called, which tells how long a loop ran without timing it. */
  public long checks() {
    return checks;
  }

  public LimitReached expired() {
    return LimitReached.ofTime(Text.decimal(allowed.toMillis() / 1000.0) + " s");
  }
}
