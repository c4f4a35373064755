/** Lab 3. Start at {@code FaultsLab}; {@code FaultsTask} draws a student's own faults. */
package flyspot.app.labs.internal.course.faults;
