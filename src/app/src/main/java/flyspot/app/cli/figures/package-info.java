/**
 * The commands that read, score, train and list figures. Start with {@code ReadFigures}; {@code
 * FigureOptions} sets up the recognizer.
 */
package flyspot.app.cli.figures;
