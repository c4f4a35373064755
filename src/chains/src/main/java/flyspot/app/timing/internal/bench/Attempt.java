package flyspot.app.timing.internal.bench;

import flyspot.app.timing.DrawingTiming;
import flyspot.kernel.Ink;

/** What came of trying to time one drawing. */
public sealed interface Attempt {
  /** A drawing's timing, with what it takes to run it again at another clock. */
  record Run(Ink ink, Expectation expected, DrawingTiming timing) implements Attempt {}

  /** The drawing was bad input. */
  record Refusal(String message) implements Attempt {}
}
