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
 * @param reach the widest gap across which its ends meet others
 * @param bounds the box around it
 */
public record LineElement(
    Answer.Part part, End start, End end, int curve, int reach, Extent bounds) {
  /**
   * An end of an element.
   *
   * @param heading the direction in which the element leaves this end
   * @param piece the length of the polyline's piece there, or 0 in the dictionary
   * @param radius of the arc there, or 0
   * @param loose whether the stroke ends here too
   */
  public record End(int x, int y, int heading, int piece, int radius, boolean loose) {
    End withRadius(int newRadius) {
      return new End(x, y, heading, piece, newRadius, loose);
    }
  }
}
