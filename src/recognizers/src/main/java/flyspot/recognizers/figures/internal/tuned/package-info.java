/**
 * Our method, which finds loops among writing and connectors. Start with {@code TunedMethod}:
 * {@code StrokePool} joins strokes, {@code LoopSearch} finds a way round, and {@code RingMatcher}
 * finds its figure. {@code LookAhead} starts on this while the pen still moves.
 */
package flyspot.recognizers.figures.internal.tuned;
