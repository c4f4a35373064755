/** A reading in words, for the command line and the workbench. {@code ReadingText} has them all. */
package flyspot.app.figures.internal.text;
