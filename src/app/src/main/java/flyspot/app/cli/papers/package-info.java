/** The command that sets the papers' figures beside ours. */
package flyspot.app.cli.papers;
