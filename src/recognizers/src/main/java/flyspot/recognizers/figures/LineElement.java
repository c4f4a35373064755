package flyspot.recognizers.figures;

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
record LineElement(Answer.Part part, End start, End end, int curve, int size, Bounds bounds) {
  /**
   * An end of an element.
   *
   * @param heading the direction in which the element leaves this end
   * @param loose whether the stroke ends here too
   */
  record End(int x, int y, int heading, boolean loose) {}
}
