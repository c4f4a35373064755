package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;
import java.util.stream.Stream;

/**
 * A stroke or a part of one that is no figure's outline: a shaft, an arrow head or writing.
 *
 * @param span where it lies in its stroke
 * @param path its points, thinned
 * @param box the box around it
 */
record Scrap(InkSpan span, List<Point> path, Box box) {
  private static final double THINNING = 0.02;
  private static final double LEAST_TOLERANCE = 3;
  private static final double MOST_TOLERANCE = 10;

  static Scrap of(InkSpan span, Ink ink) {
    List<Point> points = Outlines.points(ink, span);
    Box box = Outlines.box(points);
    double size = Paths.size(box);
    double tolerance =
        Math.max(Math.min(THINNING * size, MOST_TOLERANCE), Math.min(LEAST_TOLERANCE, size / 12));
    return new Scrap(span, Outlines.simplified(points, tolerance), box);
  }

  /** The diagonal of its box. */
  double size() {
    return Paths.size(box);
  }

  int stroke() {
    return span.stroke();
  }

  Stream<Point> ends() {
    return Stream.of(path.get(0), Paths.last(path));
  }

  boolean isBent() {
    return Outlines.length(path) > 1.25 * path.get(0).distanceTo(Paths.last(path));
  }
}
