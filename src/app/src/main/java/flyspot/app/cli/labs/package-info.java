/** {@code flyspot lab} and {@code flyspot grade}. Start at {@code LabCommand}. */
package flyspot.app.cli.labs;
