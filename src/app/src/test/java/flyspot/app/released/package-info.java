/**
 * Guards what scripts and stored files of release 4866c70 rely on. Start at {@link
 * flyspot.app.released.Recording}: its resources list what the release offered, and {@code
 * InterfaceTest} looks for each line in today's program. {@code StoredFilesTest} opens old files.
 */
package flyspot.app.released;
