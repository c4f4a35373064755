/** The formats of picture files. Start at {@link PictureReader}, which chooses the decoder. */
package flyspot.scanner.internal.formats;
