/**
 * The writer. Start at {@link Hand}, which turns strokes into one {@link PenState} for each report.
 */
package flyspot.tablet.internal.hand;
