/**
 * Scoring, for all recognizers. Start at {@link flyspot.app.eval.Score}, which sums up an {@link
 * flyspot.app.eval.Outcome} for each sample.
 */
package flyspot.app.eval;
