/**
 * Looks inside a running circuit. {@code WireValues} reads any wire, and {@code Feeders} follows a
 * wrong output back to what decides it.
 */
package flyspot.verifier.internal.tracing;
