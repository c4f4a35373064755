/**
 * SVG drawings as ink. Start at {@link SvgReader}, which walks the elements; {@link SvgPath}
 * follows each outline with a pen.
 */
package flyspot.tablet.internal.svg;
