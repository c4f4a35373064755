package flyspot.recognizers.figures;

import java.util.List;
import java.util.OptionalInt;

/**
 * A line that runs between figures. With one arrow head, it runs toward that head.
 *
 * @param path the clean line, two points or more; an end that joins a figure lies on its outline
 * @param start what is at the first point
 * @param end what is at the last point
 * @param ink the ink that it replaces, heads included
 */
public record Connector(List<Point> path, End start, End end, List<InkSpan> ink) {

  /** Copies the lists. */
  public Connector {
    path = List.copyOf(path);
    ink = List.copyOf(ink);
  }

  /** Whether either end has an arrow head. */
  public boolean isArrow() {
    return start.arrowHead() || end.arrowHead();
  }

  /**
   * One end of a connector.
   *
   * @param figure the index in {@link Drawing#figures()} of the figure that it joins, if any
   * @param arrowHead whether an arrow head is drawn here
   */
  public record End(OptionalInt figure, boolean arrowHead) {}
}
