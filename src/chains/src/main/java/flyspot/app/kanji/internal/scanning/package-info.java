/**
 * From a sample to a frame. Start at {@code Frames}, which scans a paper; {@code Papers} puts pen
 * strokes on one, and {@code FontFile} a font's glyphs.
 */
package flyspot.app.kanji.internal.scanning;
