package flyspot.board.internal.devices;

/**
 * A peripheral that can interrupt. Its time is the processor's cycle count. It is not clocked, but
 * brought up to date before each access and at each cycle that it asks for.
 */
public interface Device {
  long NEVER = Long.MAX_VALUE;

  /** Does everything that is due up to and including a cycle. */
  void advanceTo(long cycle);

  /** The next cycle at which it may start to request an interrupt, or {@link #NEVER}. */
  long nextEventCycle();

  boolean requestsInterrupt();
}
