/**
 * Synthetic handwriting: {@code Pen} draws a digit, and {@code Distortion} changes any sample as
 * another hand would.
 */
package flyspot.app.numerals.internal.synthetic;
