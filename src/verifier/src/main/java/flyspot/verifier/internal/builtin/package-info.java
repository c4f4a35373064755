/**
 * The engine that needs no Logisim. Start at {@link BuiltinSimulator}. {@link NetlistBuilder}
 * flattens a design to a {@link Netlist}, which the prover compiles too. {@link Signals} moves its
 * levels through time, and {@link Interpreter} works out the parts' formulas.
 */
package flyspot.verifier.internal.builtin;
