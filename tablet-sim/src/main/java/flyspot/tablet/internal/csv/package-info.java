/**
 * Tables of points. Start at {@link CsvReader}; {@link CsvColumns} finds out which column is what.
 */
package flyspot.tablet.internal.csv;
