/**
 * Between the line and a recognizer: {@code ReportFeed} passes the tablet's bytes to a sketch, and
 * {@code WrittenAnswers} reads what firmware has made of them.
 */
package flyspot.app.figures.internal.reports;
