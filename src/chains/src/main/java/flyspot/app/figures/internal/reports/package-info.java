/**
 * From the tablet to the recognizer. {@code ReportFeed} decodes the serial bytes and moves the pen
 * of a sketch.
 */
package flyspot.app.figures.internal.reports;
