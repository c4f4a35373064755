/**
 * What both methods compare a writing with, and how they rank the result. Start with {@code
 * Template}, one way to write a character, and {@code Matcher}, which each method implements.
 */
package flyspot.recognizers.characters.internal.templates;
