/**
 * The files that {@code grade} writes for people and programs. Start at {@code ReportFolder};
 * {@code MarkFiles} has their names and version.
 */
package flyspot.app.labs.internal.reports;
