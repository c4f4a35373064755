/** {@code flyspot serve}, which is {@code ServeCommand}. */
package flyspot.app.cli.workbench;
