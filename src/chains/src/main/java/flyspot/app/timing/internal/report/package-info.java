/**
 * A timing report for people. {@link Summary} words the main lines. {@link HtmlReport} fills in the
 * template {@code report.html} with these, the {@link Histogram} and each {@link TimelinePicture}.
 */
package flyspot.app.timing.internal.report;
