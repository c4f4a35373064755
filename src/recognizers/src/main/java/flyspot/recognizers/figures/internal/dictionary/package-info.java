/**
 * From a dictionary's text to what the methods match. Start with {@code DictionaryParser}; {@code
 * Models} makes chains and prototypes of the shapes.
 */
package flyspot.recognizers.figures.internal.dictionary;
