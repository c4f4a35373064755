/** What {@code --vary} takes and shows. {@code Sweep}, one package up, runs the points. */
package flyspot.app.cli.sweep;
