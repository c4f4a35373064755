/**
 * The {@code scan} and {@code detect} commands. Start at {@link PictureCommand}, which both extend;
 * {@link ScannerOptions} set the knobs of the scanner.
 */
package flyspot.app.cli.scanner;
