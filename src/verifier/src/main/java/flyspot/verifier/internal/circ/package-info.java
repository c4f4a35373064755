/**
 * Logisim's files, read as untrusted input. Start at {@link CircFile}, which holds {@link Circuit}s
 * of {@link Component}s. A {@link Design} is the circuit under test with all that it uses.
 */
package flyspot.verifier.internal.circ;
