/**
 * SVG drawings as ink. Start at {@link SvgReader}, which walks the elements; {@link SvgPath}
 * follows each of them, and {@link PenStrokes} finds what the pen did among the shapes.
 */
package flyspot.tablet.internal.svg;
