/**
 * The values that the modules exchange. Start at {@link Ink} and its {@link Stroke}s for the pen,
 * and at {@link Bitmap} and {@link ExtremalPoint} for the scanner. Every fault in a user's input is
 * a {@link BadInputException}.
 */
package flyspot.kernel;
