/**
 * From the pen to a report. Start at {@link Digitizer}, which latches what the {@link Sensor}
 * measures.
 */
package flyspot.tablet.internal.digitizer;
