package flyspot.recognizers.numerals;

/**
 * The scanner's settings that a method was trained with, and should be read with.
 *
 * @param spotCells the spot's width
 * @param threshold the comparator's
 * @param penCells finer lines are widened to this
 */
public record Optics(double spotCells, double threshold, double penCells) {}
