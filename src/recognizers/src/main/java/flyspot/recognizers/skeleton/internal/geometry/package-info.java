/**
 * Lines in a frame. Start at {@code Lines}, which measures them; {@code Box} fits them into a
 * frame, and {@code LineElements} cuts them into short pieces.
 */
package flyspot.recognizers.skeleton.internal.geometry;
