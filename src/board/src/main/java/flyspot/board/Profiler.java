package flyspot.board;

import flyspot.board.internal.profile.CallStack;

/**
 * Counts cycles along the call stack, from outside the processor, so it changes no cycle count.
 * Time in STOP is left out. An interrupt handler is a root of its own: its cycles are not charged
 * to the function that it happened to interrupt.
 */
public final class Profiler {
  private final CallStack stack;

  Profiler(CallStack stack) {
    this.stack = stack;
  }

  /** The cycles and calls since the last call, or since the start. */
  public Profile take() {
    return stack.take();
  }
}
