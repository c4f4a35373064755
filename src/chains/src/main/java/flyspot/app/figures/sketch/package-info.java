/**
 * Synthetic drawings of figures. Start with {@code Sketcher}, which draws any shape of a dictionary
 * exactly or as a hand might.
 */
package flyspot.app.figures.sketch;
