/** Lab 2. Start at {@code DetectorLab}; {@code DetectorTask} is a student's own table. */
package flyspot.app.labs.internal.course.detector;
