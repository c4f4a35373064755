/**
 * The commands {@code run} and {@code time}. Start at {@link RunCommand} or {@link TimeCommand}:
 * each calls the board's or the timer's API, and {@link RunReport} or {@link TimeReport} prints
 * what comes back. {@link BoardOptions} holds the options that they share, and {@link TerminalRun}
 * puts a terminal on the serial port.
 */
package flyspot.app.cli.board;
