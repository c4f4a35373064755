/**
 * The draw.io file format. Start with {@code DrawioFile}, which lays out the cells; {@code
 * DrawioShapes} chooses their styles.
 */
package flyspot.app.figures.internal.drawio;
