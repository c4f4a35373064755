/**
 * Which ports a drawing's wires join. A {@link Sheet} is one circuit's nets; start at {@link
 * Layout}, which has the sheets of a design and knows which parts have a path to an output.
 */
package flyspot.verifier.internal.wiring;
