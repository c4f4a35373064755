/**
 * Makes a dictionary shape of a drawing. {@code DrawnLoop} joins its strokes and finds the corners.
 */
package flyspot.app.figures.internal.training;
