/**
 * As SVG and for a terminal: {@code CornerPicture} shows how a code came about, and {@code
 * FrequencyPicture} draws the paper's Figs. 2 and 3.
 */
package flyspot.recognizers.corners.internal.pictures;
