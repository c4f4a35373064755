/** {@code IndexEntry} is one sample of a kanji in an index, and its line in the file. */
package flyspot.recognizers.corners.internal.dictionary;
