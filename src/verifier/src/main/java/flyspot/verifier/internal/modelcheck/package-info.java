/**
 * Decides whether an output of an and-inverter graph can ever become 1. It knows nothing of
 * drawings. {@code Prover} gives the order of the methods, and each method has a class of its own.
 */
package flyspot.verifier.internal.modelcheck;
