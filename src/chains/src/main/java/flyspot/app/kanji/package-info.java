/**
 * Kanji from paper, through the scanner. Start at {@link flyspot.app.kanji.KanjiReader}, or at
 * {@link flyspot.app.kanji.CornerReader} for four-corner codes. {@link
 * flyspot.app.kanji.KanjiSample} reads the files, and {@link flyspot.app.kanji.KanjiTraining}
 * learns from them.
 */
package flyspot.app.kanji;
