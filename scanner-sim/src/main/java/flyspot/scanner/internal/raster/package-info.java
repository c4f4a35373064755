/**
 * From light to video, one cell a clock. Start at {@link FlyingSpotScanner}, with its counters,
 * {@link Photomultiplier} and comparator. {@link InkSearch} sets the raster of the second scan.
 */
package flyspot.scanner.internal.raster;
