/**
 * Compiles a drawing to an and-inverter graph, by running the builtin engine's rules on formulas in
 * place of values. Start at {@link flyspot.verifier.internal.symbolic.DrawingCompiler}. {@code
 * Wires} has the rules of time, and the classes named for parts restate each part's behaviour as
 * logic.
 */
package flyspot.verifier.internal.symbolic;
