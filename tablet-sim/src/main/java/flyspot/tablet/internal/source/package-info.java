/**
 * What the readers of all ink formats share. Start at {@link Source}, which keeps the limits and
 * the line that a fault is reported at.
 */
package flyspot.tablet.internal.source;
