package flyspot.recognizers.figures;

import java.util.List;
import java.util.Optional;

/** One thing that the recognizer did, for an explanation. Coordinates are tablet counts. */
public sealed interface Step {
  /**
   * A stroke has ended. The steps that follow belong to it.
   *
   * @param stroke its number
   * @param vertices the fine polyline that was kept of it
   */
  record Sampled(int stroke, List<Point> vertices) implements Step {}

  /**
   * A line element was made.
   *
   * @param number its name, L1 being the first of the drawing
   * @param ink where it lies in its stroke
   * @param from its first end
   * @param to its last end
   * @param curve 1 for a clockwise arc, -1 for the other way, 0 for a line
   */
  record Element(int number, InkSpan ink, Point from, Point to, int curve) implements Step {}

  /**
   * A set of elements was cut out and tried.
   *
   * @param number counts the tries of the drawing from 1
   * @param elements the numbers of the elements
   * @param openEnds how many of their ends meet nothing
   * @param angleChanges the traced chain in 32 directions; empty if it was not traced
   * @param match the figure that it is, if any
   */
  record Try(
      long number,
      List<Integer> elements,
      int openEnds,
      List<Integer> angleChanges,
      Optional<Match> match)
      implements Step {}

  /**
   * The tuned method traced a loop and matched it.
   *
   * @param strokes the strokes that it runs through
   * @param outline the loop, with gaps bridged and overshoot cut off
   * @param gapShare its gaps over its ink
   * @param candidates the figures that were compared to the end, the best first
   */
  record Loop(List<Integer> strokes, List<Point> outline, double gapShare, List<Match> candidates)
      implements Step {}

  /**
   * A decision, in words.
   *
   * @param text what was decided and why
   */
  record Note(String text) implements Step {}

  /**
   * A result was written.
   *
   * @param answer the result
   */
  record Said(Answer answer) implements Step {}
}
