/** {@code Habits} learns how the corners of a kanji vary from hand to hand. */
package flyspot.recognizers.corners.internal.training;
