/**
 * The {@code tablet} command. Start at {@link TabletCommand}; {@link TabletOptions} are shared by
 * every command that takes ink.
 */
package flyspot.app.cli.tablet;
