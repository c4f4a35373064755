/**
 * Kanji by line structure, after Ogi, Deguchi and Morishita. Start at {@link
 * flyspot.recognizers.kanji.KanjiRecognizer}. The published stages are in {@code internal.paper},
 * and our own method is in {@code internal.tuned}.
 */
package flyspot.recognizers.kanji;
