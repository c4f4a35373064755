/**
 * A clean drawing as a file. Start with {@code DrawingExport}, which writes SVG, PNG and draw.io.
 */
package flyspot.app.figures.export;
