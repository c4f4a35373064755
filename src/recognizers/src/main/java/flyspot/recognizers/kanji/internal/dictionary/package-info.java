/**
 * The standard forms and their text file. Start at {@code StandardForm}, which is the paper's Table
 * 1.
 */
package flyspot.recognizers.kanji.internal.dictionary;
