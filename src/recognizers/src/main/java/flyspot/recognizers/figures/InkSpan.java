package flyspot.recognizers.figures;

/**
 * A part of a stroke.
 *
 * @param stroke the stroke's number in the order of drawing, from 0
 * @param from where the part begins, as a share of the stroke's length from 0 to 1
 * @param to where it ends, likewise
 */
public record InkSpan(int stroke, double from, double to) {

  /** How much of its stroke the part covers, from 0 to 1. */
  public double share() {
    return to - from;
  }
}
