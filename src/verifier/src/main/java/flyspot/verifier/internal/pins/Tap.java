package flyspot.verifier.internal.pins;

import flyspot.verifier.internal.circ.Connector;

/**
 * Where a signal meets a drawing.
 *
 * @param index the connector's place among the circuit's inputs or outputs
 * @param bit one of its bits, or {@link #WHOLE}
 * @param inverted whether the signal is 1 when the wire is 0
 */
public record Tap(Connector pin, int index, int bit, boolean inverted) {
  public static final int WHOLE = -1;

  /** The pin's value once the signal is 0 or 1. */
  public long put(long pinValue, long signal) {
    return (pinValue & ~(1L << bit)) | (inverted ? signal ^ 1 : signal) << bit;
  }
}
