/** Work that comes from a browser and is never written to disk. Start with {@code Upload}. */
package flyspot.app.labs.internal.upload;
