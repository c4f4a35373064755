/**
 * From the pen to a method. Start with {@code Sampler}, which thins a stroke to a {@code Polyline}
 * for a {@code StrokeMethod}. Both methods answer into a {@code Log} and take their constants from
 * {@code Tolerance}. The tuned method pays for each unit of {@code Work} from an {@code Allowance}.
 */
package flyspot.recognizers.figures.internal.strokes;
