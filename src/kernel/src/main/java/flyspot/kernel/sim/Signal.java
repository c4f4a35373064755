package flyspot.kernel.sim;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * A named view of a wire or bus. It reads its part only when asked, so it costs nothing while
 * nobody traces it.
 *
 * @param name dots separate the scopes, as in {@code scanner.video}
 * @param width in bits, from 1 to 64
 * @param value gives the present value
 */
public record Signal(String name, int width, LongSupplier value) {
  public Signal {
    if (width < 1 || width > Long.SIZE) {
      throw new IllegalArgumentException(name + ": a signal has 1 to 64 bits");
    }
  }

  /** A single wire. */
  public static Signal bit(String name, BooleanSupplier level) {
    return new Signal(name, 1, () -> level.getAsBoolean() ? 1 : 0);
  }
}
