/** Lab 1. Start at {@code ScannerLab}; {@code ScannerTask} holds its pictures and answers. */
package flyspot.app.labs.internal.course.scanner;
