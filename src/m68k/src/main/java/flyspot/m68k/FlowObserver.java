package flyspot.m68k;

/**
 * Follows calls, returns and exceptions while the processor runs at full speed. Except for {@link
 * #accept}, a method is called when the step is complete: the clock and the stack pointer include
 * it.
 */
public interface FlowObserver {
  /** JSR or BSR. The return address is on top of the stack. */
  default void called(int target) {}

  /** RTS or RTR. */
  default void returned(int target) {}

  /** An exception or interrupt, whose processing began at {@code startClock}. */
  default void enteredHandler(int vector, int handler, long startClock) {}

  /** STOP, unless a pending trace ends it at once. */
  default void stopped() {}

  /** RTE. */
  default void leftHandler(int target) {}

  /**
   * Returns whether an exception or interrupt is to be taken. If not, the processor halts with its
   * registers as the faulty instruction left them.
   */
  default boolean accept(Fault fault) {
    return true;
  }
}
