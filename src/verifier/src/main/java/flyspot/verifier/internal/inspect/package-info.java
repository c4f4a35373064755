/**
 * What the course and the workbench ask about a drawing, in plain values: an {@code Inquiry} for
 * its proof, findings and repairs, an {@code Outline} for its parts, and a {@code Probe} for its
 * wires.
 */
package flyspot.verifier.internal.inspect;
