/**
 * The language in which a part says what it does. A {@link Word} is a formula over bits, and {@link
 * Levels} is a pair of words that can also float or be in error. At its {@link Site} a part reads
 * ports, sets up {@link Register}s and a {@link Ram}, and drives ports. The result is its {@link
 * Behaviour}, which the simulator runs, the prover compiles, the export writes as Verilog, and
 * fault tracing follows backward.
 */
package flyspot.verifier.internal.cells;
