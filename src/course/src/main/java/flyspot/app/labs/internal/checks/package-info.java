/**
 * A check for each lab, which turns one student's files into a mark. Start at {@code
 * StateMachineCheck}, which marks a drawing; {@code Answers} reads typed answers.
 */
package flyspot.app.labs.internal.checks;
