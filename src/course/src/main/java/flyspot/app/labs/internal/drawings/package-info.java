/**
 * Marks for drawings, in whichever lab. Start at {@code StateMachineCheck}, which proves a {@code
 * HandedInDrawing} and gives the points.
 */
package flyspot.app.labs.internal.drawings;
