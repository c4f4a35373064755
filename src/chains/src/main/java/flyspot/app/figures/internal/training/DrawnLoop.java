package flyspot.app.figures.internal.training;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.DouglasPeucker;
import flyspot.recognizers.figures.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes a polygon of a drawing whose strokes go once round a figure. */
public final class DrawnLoop {
  private static final int MOST_STROKES = 20;
  private static final int MOST_CORNERS = 32;
  private static final double STRAY_SHARE = 0.015;
  private static final double MOST_GAP_SHARE = 0.2;

  private DrawnLoop() {}

  /** The corners, or nothing if the strokes leave too much open to be a loop. */
  public static Optional<List<Point>> corners(Ink ink) {
    if (ink.strokes().isEmpty() || ink.strokes().size() > MOST_STROKES) {
      return Optional.empty();
    }
    List<Point> loop = joined(ink);
    double inkLength = ink.strokes().stream().mapToDouble(Stroke::length).sum();
    double loopLength =
        IntStream.range(1, loop.size())
            .mapToDouble(i -> loop.get(i).distanceTo(loop.get(i - 1)))
            .sum();
    if (loopLength > (1 + MOST_GAP_SHARE) * inkLength) {
      return Optional.empty();
    }
    double size = Math.max(ink.bounds().width(), ink.bounds().height());
    return Optional.of(simplified(loop, STRAY_SHARE * size));
  }

  // Each stroke is followed by the one with the nearest end. The loop repeats its first point.
  private static List<Point> joined(Ink ink) {
    List<List<Point>> waiting = new ArrayList<>();
    for (Stroke stroke : ink.strokes()) {
      waiting.add(
          new ArrayList<>(
              IntStream.range(0, stroke.size())
                  .mapToObj(i -> new Point(stroke.x(i), stroke.y(i)))
                  .toList()));
    }
    List<Point> loop = waiting.remove(0);
    while (!waiting.isEmpty()) {
      Point pen = last(loop);
      List<Point> next =
          Collections.min(
              waiting,
              Comparator.comparingDouble(
                  s -> Math.min(pen.distanceTo(s.get(0)), pen.distanceTo(last(s)))));
      waiting.remove(next);
      if (pen.distanceTo(last(next)) < pen.distanceTo(next.get(0))) {
        Collections.reverse(next);
      }
      loop.addAll(next);
    }
    loop.add(loop.get(0));
    return loop;
  }

  // The point that closes the loop is no corner of its own.
  private static List<Point> simplified(List<Point> loop, double allowed) {
    int[] kept =
        DouglasPeucker.indices(
            loop.size(),
            MOST_CORNERS + 1,
            allowed,
            (i, from, to) -> stray(loop.get(i), loop.get(from), loop.get(to)));
    return Arrays.stream(kept, 0, kept.length - 1).mapToObj(loop::get).toList();
  }

  private static double stray(Point point, Point from, Point to) {
    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
  }

  private static Point last(List<Point> path) {
    return path.get(path.size() - 1);
  }
}
