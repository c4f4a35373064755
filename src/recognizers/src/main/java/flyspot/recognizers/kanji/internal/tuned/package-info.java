/**
 * Method {@code tuned}. Start at {@code TunedMatcher}: its {@code Repertoire} preselects forms and
 * bends each onto the skeleton with {@code ElasticMatch}, and {@code Weights} turns each {@code
 * Mismatch} into a cost and the best one into a confidence.
 */
package flyspot.recognizers.kanji.internal.tuned;
