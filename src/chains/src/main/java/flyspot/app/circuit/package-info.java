/**
 * The verifier's results for people, and the drawings that come with Flyspot. Start at {@link
 * flyspot.app.circuit.VerdictText}.
 */
package flyspot.app.circuit;
