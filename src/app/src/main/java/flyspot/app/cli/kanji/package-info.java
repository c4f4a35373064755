/**
 * The commands for kanji and four-corner codes, a class each. Start at {@code ReadKanji}; {@code
 * ChainOptions} sets up either chain.
 */
package flyspot.app.cli.kanji;
