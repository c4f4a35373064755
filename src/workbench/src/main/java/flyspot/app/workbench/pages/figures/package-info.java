/**
 * The server's side of the figures page. Start at {@code FiguresPage}; {@code LiveBoards} times the
 * sketches.
 */
package flyspot.app.workbench.pages.figures;
