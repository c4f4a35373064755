/**
 * What the figure firmware is given. {@code TableImage} writes the dictionary and the constants as
 * the C code reads them.
 */
package flyspot.recognizers.figures.internal.firmware;
