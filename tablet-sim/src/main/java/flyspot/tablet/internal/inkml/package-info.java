/**
 * W3C InkML. Start at {@link InkmlReader}; {@link InkmlIndex} follows references and {@link
 * TraceFormat} reads the points.
 */
package flyspot.tablet.internal.inkml;
