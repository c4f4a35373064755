/**
 * A teacher's marking scheme: named items, each earned whole by a proof, a test bench or vectors.
 * Start at {@code SchemeLab}. {@code Scheme} reads the file, {@code SchemeCheck} marks a student's
 * {@code Work}, and {@code SelfCheck} makes the folder that students get.
 */
package flyspot.app.labs.internal.scheme;
