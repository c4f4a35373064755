/**
 * What a drawing is compared with. A {@code Standard} is a Mealy machine: a table, a reference
 * drawing or the front end. A {@code Rule} turns it into the {@code Goal} of one check. Each exists
 * twice on purpose: as a graph for the prover, and as an {@code Expectation}, a simulation that
 * must confirm whatever the prover finds.
 */
package flyspot.verifier.internal.spec;
