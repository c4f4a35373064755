/**
 * SVG pictures of a reading, of the primitives and of the training curve, a class for each. Start
 * with {@code ReadingPicture}; {@code Sketch} draws the strokes.
 */
package flyspot.recognizers.characters.internal.pictures;
