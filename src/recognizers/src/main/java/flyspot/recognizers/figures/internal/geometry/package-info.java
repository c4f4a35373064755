/**
 * Plane geometry of two kinds. Start with {@code Plane}, whose whole-number arithmetic the firmware
 * repeats bit for bit. {@code Outlines} works in floating point, for what only the host does.
 */
package flyspot.recognizers.figures.internal.geometry;
