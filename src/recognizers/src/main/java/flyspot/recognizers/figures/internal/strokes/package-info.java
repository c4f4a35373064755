/**
 * From the pen to a method. Start with {@code Sampler}, which thins a stroke for a {@code
 * StrokeMethod}. Both methods answer into a {@code Log} and take their constants from {@code
 * Tolerance}.
 */
package flyspot.recognizers.figures.internal.strokes;
