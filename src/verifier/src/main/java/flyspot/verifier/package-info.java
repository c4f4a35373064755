/**
 * Proves a Logisim drawing equal to a state table, or shows where it is not. Start at {@link
 * Verifier}: it takes a {@link Drawing} and {@link VerifyOptions}, and gives a {@link
 * Verification}. {@link DrawnMachine} clocks a drawing, and {@link StateDiagram} draws a table.
 */
package flyspot.verifier;
