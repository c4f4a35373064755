/**
 * Drives one drawing, and judges nothing. Start at {@code Bench}, which gives clocks and resets on
 * any engine; {@code CompiledDrawing} makes the same moves with formulas. {@code StateGraph}
 * remembers what the moves did, and {@code TracePlayer} replays a trace.
 */
package flyspot.verifier.internal.bench;
