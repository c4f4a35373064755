/**
 * Picture files. Start at {@link PictureFiles}, which gives {@link Picture}s for the scanner;
 * {@link PictureEncoder} writes them.
 */
package flyspot.scanner.picture;
