/**
 * Ink files. Start at {@link InkFiles}, which tells the format from the content and gives {@link
 * InkSample}s; {@link InkWriter} writes them. Each format's reader has an internal package.
 */
package flyspot.tablet.files;
