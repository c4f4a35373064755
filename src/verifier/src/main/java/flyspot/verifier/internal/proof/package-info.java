/**
 * The proof, on any engine. Start at {@link ProductSearch}, which walks the drawing's {@link
 * StateGraph} beside the table. {@link Pinout} matches pins to signals, and {@link Bench} clocks
 * the drawing. {@link TracePlayer} replays a trace, and {@link Extraction} writes a drawing's own
 * table.
 */
package flyspot.verifier.internal.proof;
