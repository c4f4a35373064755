/**
 * The labs and their marking. Start at {@code Course} for the labs, {@code TableLab} for a
 * teacher's own, {@code Grader} to mark a class, and {@code Autograder} to let a platform do that.
 */
package flyspot.app.labs;
