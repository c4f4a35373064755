/**
 * A task of each student's own. Start at {@code Task}, which a key and an id give; the classes
 * named for a lab draw its numbers, pictures, table or faults from that.
 */
package flyspot.app.labs.internal.tasks;
