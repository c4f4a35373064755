package flyspot.recognizers.figures.internal.pictures;

import flyspot.kernel.Box;
import flyspot.kernel.internal.Svg;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;

/** A picture of a dictionary: each figure with its label, and its other shapes small below it. */
public final class GalleryPicture {
  private static final int COLUMNS = 7;
  private static final double CELL_WIDTH = 130;
  private static final double CELL_HEIGHT = 140;
  private static final double MARGIN = 12;
  private static final double LINE_WIDTH = 2;

  private GalleryPicture() {}

  /** The picture as SVG. Shapes that only the tuned method uses are blue. */
  public static String svg(FigureDictionary dictionary) {
    List<FigureDictionary.Entry> entries = dictionary.entries();
    Svg svg = new Svg();
    for (int i = 0; i < entries.size(); i++) {
      int row = i / COLUMNS;
      drawCell(
          svg,
          entries.get(i),
          MARGIN + (i % COLUMNS + 0.5) * CELL_WIDTH,
          MARGIN + row * CELL_HEIGHT);
    }
    int rows = (entries.size() + COLUMNS - 1) / COLUMNS;
    return svg.document(
        2 * MARGIN + Math.min(COLUMNS, entries.size()) * CELL_WIDTH,
        2 * MARGIN + rows * CELL_HEIGHT,
        "The figures of the dictionary");
  }

  private static void drawCell(Svg svg, FigureDictionary.Entry entry, double middle, double top) {
    draw(svg, entry.shape(), new Point(middle, top + 36), 96, 64, LINE_WIDTH);
    svg.text(middle, top + 88, entry.label(), "text-anchor", "middle");
    List<Shape> others =
        entry.shapes().stream().filter(shape -> !shape.equals(entry.shape())).toList();
    double pitch = Math.min(36, (CELL_WIDTH - MARGIN) / Math.max(1, others.size()));
    for (int i = 0; i < others.size(); i++) {
      Point centre = new Point(middle + (i - (others.size() - 1) / 2.0) * pitch, top + 109);
      draw(svg, others.get(i), centre, 0.85 * pitch, 20, 1);
    }
  }

  private static void draw(
      Svg svg, Shape shape, Point centre, double width, double height, double lineWidth) {
    Box box = Outlines.box(shape.outline().stream().flatMap(List::stream).toList());
    double scale = Math.min(width / box.width(), height / box.height());
    double left = centre.x() - scale * (box.left() + box.right()) / 2;
    double top = centre.y() - scale * (box.top() + box.bottom()) / 2;
    List<List<Point>> paths =
        shape.outline().stream()
            .map(
                path ->
                    path.stream()
                        .map(p -> new Point(left + scale * p.x(), top + scale * p.y()))
                        .toList())
            .toList();
    svg.add(
        "path",
        "d",
        SvgPaths.data(paths),
        "fill",
        "none",
        "stroke",
        shape.tunedOnly() ? Svg.BLUE : Svg.BLACK,
        "stroke-width",
        lineWidth,
        "stroke-linejoin",
        "round");
  }
}
