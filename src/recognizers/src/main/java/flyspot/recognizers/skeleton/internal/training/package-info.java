/**
 * Synthetic copies of a sample, for the trainers: {@code PenLines} gets its strokes, {@code
 * Distortion} changes them as a hand would, and {@code Pen} writes them into a frame.
 */
package flyspot.recognizers.skeleton.internal.training;
