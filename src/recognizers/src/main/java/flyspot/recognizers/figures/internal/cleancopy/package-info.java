/**
 * From a page's answers to its clean drawing, on the host. Start with {@code CleanCopy}: {@code
 * FigureFit} lays each figure over its ink, and {@code ConnectorFinder} looks through the rest.
 */
package flyspot.recognizers.figures.internal.cleancopy;
