/** Lab 5. Start at {@code FirmwareLab}; {@code SealTask} writes a student's own slow code. */
package flyspot.app.labs.internal.course.firmware;
