/**
 * Compiles a drawing to an and-inverter graph, by running the builtin engine's rules on literals in
 * place of values. Start at {@link DrawingCompiler}. {@link Translation} cuts the parts' behaviours
 * into elements, {@link Gates} builds their formulas, and {@link Settling} has the rules of time.
 */
package flyspot.verifier.internal.symbolic;
