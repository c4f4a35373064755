/**
 * The serial line. Start at {@link SerialFrame}, which the board shares; {@link Transmitter} sends
 * such frames and {@link Receiver} reads them.
 */
package flyspot.tablet.internal.line;
