/**
 * What an exported drawing shows, in pixels. Start with {@code Mark}; {@code Page} places the
 * drawing on its sheet.
 */
package flyspot.app.figures.internal.marks;
