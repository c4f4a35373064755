/**
 * The server. Start at {@code Workbench}: {@code Router} checks each request, and {@code Api} names
 * the calls that the pages may make. The pages' own files are the resources in {@code web}.
 */
package flyspot.app.workbench;
