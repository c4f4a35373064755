/**
 * Shows any moment of a run, for the workbench. Start at {@link
 * flyspot.board.internal.inspect.Inspector}.
 */
package flyspot.board.internal.inspect;
