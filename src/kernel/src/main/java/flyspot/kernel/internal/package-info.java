/**
 * Files and text, for Flyspot's own modules only. Start at {@link InputFiles} and {@link
 * OutputFiles}, which read within a limit and write whole or not at all. {@link XmlElement} parses
 * untrusted XML, and {@link Text} and {@link Svg} keep users' text as text.
 */
package flyspot.kernel.internal;
