/** CSV that is safe to open in a spreadsheet. See {@code Csv}. */
package flyspot.app.internal.csv;
