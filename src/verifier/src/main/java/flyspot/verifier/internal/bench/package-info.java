/**
 * Drives one drawing, on any engine, and judges nothing. Start at {@code Bench}, which gives clocks
 * and resets. {@code StateGraph} remembers what they did, and {@code TracePlayer} replays a trace.
 */
package flyspot.verifier.internal.bench;
