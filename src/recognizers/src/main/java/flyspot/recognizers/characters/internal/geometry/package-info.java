/**
 * Strokes as rows of points on a grid of 64 by 64. Start with {@code Polyline}; {@code Direction}
 * has the paper's eight directions.
 */
package flyspot.recognizers.characters.internal.geometry;
