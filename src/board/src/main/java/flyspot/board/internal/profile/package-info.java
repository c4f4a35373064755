/**
 * The profiler. Start at {@link CallStack}, which follows calls and returns and charges cycles to a
 * {@link CallTree}. {@link FlameGraph} draws the result.
 */
package flyspot.board.internal.profile;
