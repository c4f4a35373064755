/**
 * Replies, refusals, and the limits on a visitor's requests. {@code Site} serves the pages' files,
 * and {@code HostGuard} keeps other web sites out.
 */
package flyspot.app.workbench.http;
