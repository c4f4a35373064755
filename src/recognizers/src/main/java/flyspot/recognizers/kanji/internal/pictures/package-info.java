/** {@code KanjiPicture} shows the stages of a reading, as SVG and for a terminal. */
package flyspot.recognizers.kanji.internal.pictures;
