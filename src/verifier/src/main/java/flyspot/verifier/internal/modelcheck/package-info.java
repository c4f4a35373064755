/**
 * Decides whether an output of an and-inverter graph can ever become 1. It knows nothing of
 * drawings. In {@code Prover} these methods take turns, on the MiniSat of LogicNG:
 *
 * <ul>
 *   <li>{@code RandomRuns} finds easy faults, and {@code AllInputs} tries all inputs of a small
 *       graph without latches;
 *   <li>{@code Sweep} proves which nodes are equal, from the inputs on, and merges them;
 *   <li>{@code LatchMerging} and {@code SignalCorrespondence} merge, by induction, what starts
 *       equal and stays equal;
 *   <li>{@code BoundedSearch} looks for a witness of 1 step, then 2, which makes it a shortest one;
 *   <li>{@code Reachability} (property-directed) finds the relation between two state codes.
 * </ul>
 */
package flyspot.verifier.internal.modelcheck;
