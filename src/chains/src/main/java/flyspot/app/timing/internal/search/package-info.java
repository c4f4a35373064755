/**
 * The ink that the search for the worst case tries. Start at {@link Plan}, which is a drawing that
 * can be mutated, and is made of {@link Doodle}s.
 */
package flyspot.app.timing.internal.search;
