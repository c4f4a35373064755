/**
 * Grey pixels, between a file and its ink. Start at {@link Shades}; {@link Reducer} makes them from
 * a picture of any size.
 */
package flyspot.scanner.internal.pixels;
