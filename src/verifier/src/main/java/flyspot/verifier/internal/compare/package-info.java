/**
 * Compares a drawing with a table, a reference drawing or the front end, at any width. Start at
 * {@link flyspot.verifier.internal.compare.Comparison}. Everything here exists twice on purpose: as
 * a graph for the prover ({@code Graphs}), and as a simulation ({@code Expectation}) that must
 * confirm whatever the prover finds.
 */
package flyspot.verifier.internal.compare;
