/**
 * The proof, on any engine. Start at {@link Checks}: each is a {@link ProductSearch}, which walks
 * the drawing's {@link StateGraph} beside the table's {@link Requirement}. {@link Pinout} matches
 * pins to signals, and {@link Bench} drives the drawing. {@link TracePlayer} replays a trace, and
 * {@link Extraction} writes a drawing's own table.
 */
package flyspot.verifier.internal.proof;
