package flyspot.recognizers.figures;

import java.util.List;

/**
 * A clean drawing: what the ink of one page turned into.
 *
 * @param figures in the order in which they were first found
 * @param connectors in the order of drawing
 * @param leftover handwriting and whatever else stays ink
 * @param millimetresPerUnit the size on the tablet of one unit of all coordinates here
 */
public record Drawing(
    List<Figure> figures,
    List<Connector> connectors,
    List<List<Point>> leftover,
    double millimetresPerUnit) {

  /** Copies the lists. */
  public Drawing {
    figures = List.copyOf(figures);
    connectors = List.copyOf(connectors);
    leftover = leftover.stream().map(List::copyOf).toList();
  }
}
