/**
 * {@code WordReader} splits a kanji dictionary or a corner index into words, and names the line of
 * a fault.
 */
package flyspot.recognizers.skeleton.internal.dictionary;
