/**
 * What the kanji and corners pictures are made of: {@code Panel} draws a frame in SVG, and {@code
 * TextPanel} for a terminal.
 */
package flyspot.recognizers.skeleton.internal.pictures;
