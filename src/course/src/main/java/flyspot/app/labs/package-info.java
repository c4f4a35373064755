/**
 * The labs and their marking. Start at {@code Course} for the labs, {@code TableLab} for a
 * teacher's own, and {@code Grader} to mark a class.
 */
package flyspot.app.labs;
