/**
 * Method {@code tuned}. Start at {@code TunedMatcher}: it preselects forms, bends each onto the
 * skeleton with {@code ElasticMatch}, and ranks them by their {@code Mismatch}.
 */
package flyspot.recognizers.kanji.internal.tuned;
