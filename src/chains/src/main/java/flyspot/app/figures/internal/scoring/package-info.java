/**
 * Scores a whole page. {@code PageScorer} has the rule for when a figure or an arrow counts as
 * found.
 */
package flyspot.app.figures.internal.scoring;
