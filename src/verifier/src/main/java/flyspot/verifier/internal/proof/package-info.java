/**
 * Decides whether a drawing meets its standard. {@code Proof} runs the three checks and reports.
 * For each, {@code Checker} tries one {@code Technique} after another on the goals that {@code
 * Judge} sets. {@code Extraction} writes the table that a drawing would meet.
 */
package flyspot.verifier.internal.proof;
