/**
 * The flying-spot scanner and the two-cell detector. Start at {@link ScannerUnit}, which is the
 * block diagram: it lays a {@link Paper} in the field and gives a {@link Frame}. {@link Detector}
 * also takes a grid without the scanner.
 */
package flyspot.scanner;
