package flyspot.recognizers.figures;

import java.util.List;

/**
 * A dictionary figure found in the ink.
 *
 * @param label its name in the dictionary
 * @param centre the middle of its box
 * @param width the box along the figure's own x axis, before it is turned
 * @param height the box along the figure's own y axis
 * @param angleDegrees how far it is turned clockwise about the centre from the way the dictionary
 *     draws it
 * @param closed whether it is a loop; an arrow of three lines is not
 * @param outline the clean figure in its place, with curves as short lines; a loop repeats its
 *     first point. The circles of its bubbles come last.
 * @param ink the ink that it replaces, retraced lines, overshoot and bubbles included
 * @param dissimilarity the cost of the match, 0 for a perfect one; for the paper's method this is F
 * @param bubbles its inverter circles: an {@code and-gate} with one at its output is a NAND. They
 *     lie outside its box.
 */
public record Figure(
    String label,
    Point centre,
    double width,
    double height,
    double angleDegrees,
    boolean closed,
    List<List<Point>> outline,
    List<InkSpan> ink,
    double dissimilarity,
    List<Bubble> bubbles) {

  /** Copies the lists. */
  public Figure {
    outline = outline.stream().map(List::copyOf).toList();
    ink = List.copyOf(ink);
    bubbles = List.copyOf(bubbles);
  }

  /** A figure without bubbles. */
  public Figure(
      String label,
      Point centre,
      double width,
      double height,
      double angleDegrees,
      boolean closed,
      List<List<Point>> outline,
      List<InkSpan> ink,
      double dissimilarity) {
    this(
        label, centre, width, height, angleDegrees, closed, outline, ink, dissimilarity, List.of());
  }

  /** The numbers of the strokes that it is drawn with, ascending. */
  public List<Integer> strokes() {
    return ink.stream().map(InkSpan::stroke).distinct().sorted().toList();
  }
}
