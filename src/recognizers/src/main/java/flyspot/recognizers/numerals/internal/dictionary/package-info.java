/**
 * The text file of a numeral dictionary. Start at {@code DictionaryWriter}, which shows its layout.
 */
package flyspot.recognizers.numerals.internal.dictionary;
