/** Writes PNG, for scans and for exported drawings. {@code Png} is the one encoder. */
package flyspot.scanner.internal.png;
