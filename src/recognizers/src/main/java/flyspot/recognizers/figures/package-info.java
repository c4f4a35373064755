/**
 * Hand-drawn figures, after Shojima, Yokoyama, Kuzunuki and Fukunaga. Start with {@code
 * FigureRecognizer}: its {@code Sketch} takes the pen's reports and gives each {@code Answer}. The
 * paper's stages are in {@code internal.paper}, and ours in {@code internal.tuned}.
 */
package flyspot.recognizers.figures;
