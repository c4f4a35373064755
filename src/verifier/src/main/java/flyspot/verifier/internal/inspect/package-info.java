/**
 * What the workbench asks about a drawing, in plain values: an {@code Inquiry} for its proof and
 * repairs, a {@code Probe} for its wires, and {@code Places} for what a message points at.
 */
package flyspot.verifier.internal.inspect;
