/**
 * The commands that check a drawn circuit. Start at {@link VerifyCommand}; {@link ReplayCommand}
 * and {@link DiagramCommand} are built the same way. {@link DrawingOptions} holds the options that
 * they share.
 */
package flyspot.app.cli.circuit;
