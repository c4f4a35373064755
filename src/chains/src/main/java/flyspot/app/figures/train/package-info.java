/** Teaches a figure by drawings of it. Start with {@code FigureTrainer}. */
package flyspot.app.figures.train;
