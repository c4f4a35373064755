package flyspot.recognizers.figures;

/**
 * How ink fits a figure of the dictionary.
 *
 * @param entry the figure's index in the dictionary
 * @param shape the index of the shape within the figure
 * @param mirrored whether the shape's x is reversed
 * @param angle how far the shape is turned clockwise, in 1/256 turn
 * @param cost the paper's F in sixteenths, or the tuned method's cost for a loop
 */
public record Match(int entry, int shape, boolean mirrored, int angle, int cost) {}
