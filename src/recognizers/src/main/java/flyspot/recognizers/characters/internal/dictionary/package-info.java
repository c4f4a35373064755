/** The dictionary file. {@code DictionaryFormat} reads and writes it. */
package flyspot.recognizers.characters.internal.dictionary;
