/**
 * How marking goes. Start at {@code ClassMarking}, which has an {@code Examiner} put each
 * submission to the lab's {@code LabCheck}.
 */
package flyspot.app.labs.internal.marking;
