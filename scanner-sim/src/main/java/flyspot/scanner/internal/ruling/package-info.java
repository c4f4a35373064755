/**
 * Takes ruled lines, squares and underlines off a picture. Start at {@link Ruling}, which decides
 * what is no writing; {@code LineTracker} finds the lines.
 */
package flyspot.scanner.internal.ruling;
