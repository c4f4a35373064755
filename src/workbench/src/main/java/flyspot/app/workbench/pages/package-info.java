/**
 * What the pages share. Start at {@code Writing}: strokes on a {@code Pad}, or a picture as a
 * {@code Sheet}.
 */
package flyspot.app.workbench.pages;
