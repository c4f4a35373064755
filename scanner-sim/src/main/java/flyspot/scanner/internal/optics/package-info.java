/**
 * From the paper to light. Start at {@link Spot}, which two {@link Deflection}s move over the
 * {@link Field}.
 */
package flyspot.scanner.internal.optics;
