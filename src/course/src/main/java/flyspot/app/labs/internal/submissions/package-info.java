/**
 * From a folder or zip to students. {@code Export} lists its files, {@code Roster} decides whose
 * they are, and {@code OwnWork} picks out those that are the work for a lab.
 */
package flyspot.app.labs.internal.submissions;
