package flyspot.recognizers.figures.internal.paper;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;

/**
 * The paper's line element: a straight line or an arc of a stroke.
 *
 * @param part where it lies in the ink
 * @param start its first end
 * @param end its last end
 * @param curve the paper's flag C: 1 for a clockwise arc, -1 for the other way, 0 for a line
 * @param size its length if it is a line, and else the size of its box
 * @param bounds the box around it
 */
public record LineElement(
    Answer.Part part, End start, End end, int curve, int size, Extent bounds) {
  /**
   * An end of an element.
   *
   * @param heading the direction in which the element leaves this end
   * @param loose whether the stroke ends here too
   */
  public record End(int x, int y, int heading, boolean loose) {}
}
