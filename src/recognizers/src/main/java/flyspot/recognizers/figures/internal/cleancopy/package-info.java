/**
 * From a page's answers to its clean drawing, on the host. Start with {@code CleanCopy}: {@code
 * FigureFit} lays each figure over its ink, {@code Meshes} and {@code Writing} take back those that
 * are none, {@code BubbleFinder} and {@code ConnectorFinder} look through the rest, and {@code
 * Strays} keeps what nothing stands for.
 */
package flyspot.recognizers.figures.internal.cleancopy;
