/**
 * The commands {@code run} and {@code time}. Start at {@link RunCommand} or {@link TimeCommand}:
 * each calls the board's or the timer's API, and {@link RunReport} or {@link TimeReport} prints
 * what comes back. {@link BoardOptions} holds the options that they share.
 */
package flyspot.app.cli.board;
