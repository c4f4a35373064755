/**
 * From a folder or zip to students. {@code Export} lists its files, and {@code Roster} decides
 * whose they are.
 */
package flyspot.app.labs.internal.submissions;
