package flyspot.recognizers.figures.internal.cleancopy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Pen;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On seeded pages of figures, lines, loops and scribbles, all ink is near what is drawn. */
class NoInkIsErasedTest {
  private static final int PAGES = 60;

  // As the manual states them, with a little room for ink between the places that are probed.
  private static final double OF_FIGURE = 0.15 * 1.15;
  private static final double OF_TYPICAL = 0.13 * 1.15;
  private static final double LEAST = 8 * 1.15;

  @ParameterizedTest
  @EnumSource(Method.class)
  void allInkIsKeptOrNearWhatReplacesIt(Method method) {
    FigureRecognizer recognizer = FigureRecognizer.of(method);
    for (int seed = 0; seed < PAGES; seed++) {
      List<List<Point>> strokes = page(new Random(seed));
      Pen pen = new Pen(recognizer);
      strokes.forEach(pen::stroke);
      Drawing drawing = pen.drawing();
      for (int stroke = 0; stroke < strokes.size(); stroke++) {
        for (Point point : Paths.evenly(strokes.get(stroke), 40)) {
          assertTrue(
              isShown(point, stroke, drawing),
              "page " + seed + ", stroke " + stroke + ", " + point);
        }
      }
    }
  }

  private static boolean isShown(Point point, int stroke, Drawing drawing) {
    if (drawing.leftover().stream().anyMatch(path -> Outlines.distance(path, point) < 3)) {
      return true;
    }
    for (Figure figure : drawing.figures()) {
      if (figure.strokes().contains(stroke)
          && Paths.distance(figure.outline(), point) < Math.max(LEAST, OF_FIGURE * size(figure))) {
        return true;
      }
    }
    double typical = typicalSize(drawing);
    return drawing.connectors().stream()
        .filter(connector -> connector.ink().stream().anyMatch(span -> span.stroke() == stroke))
        .anyMatch(
            c ->
                Outlines.distance(c.path(), point) < Math.max(LEAST, OF_TYPICAL * typical)
                    || isInHead(point, c, typical));
  }

  private static boolean isInHead(Point point, Connector connector, double largest) {
    return (connector.start().arrowHead() && point.distanceTo(connector.path().get(0)) < largest)
        || (connector.end().arrowHead()
            && point.distanceTo(Paths.last(connector.path())) < largest);
  }

  // Arrows and small triangles, which may be parts of connectors, do not count.
  private static double typicalSize(Drawing drawing) {
    double largest =
        drawing.figures().stream().mapToDouble(NoInkIsErasedTest::size).max().orElse(0);
    double[] sizes =
        drawing.figures().stream()
            .filter(Figure::closed)
            .filter(
                f ->
                    !f.label().equals("triangle")
                        || size(f) >= 0.3 * largest
                        || !f.bubbles().isEmpty())
            .mapToDouble(NoInkIsErasedTest::size)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 300 : sizes[sizes.length / 2];
  }

  private static double size(Figure figure) {
    return Math.hypot(figure.width(), figure.height());
  }

  /** Each figure has a line that leaves it and ends in a flourish, and a mark on its outline. */
  private static List<List<Point>> page(Random random) {
    List<List<Point>> strokes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Point corner = new Point(1000 + 900 * (i % 2), 1000 + 900 * (i >> 1));
      List<Point> figure = figure(corner, random);
      strokes.add(figure);
      Point from = figure.get(random.nextInt(figure.size()));
      Point tip = near(from, 600, random);
      List<Point> line =
          new ArrayList<>(List.of(from, near(Outlines.between(from, tip, 0.5), 60, random), tip));
      strokes.add(line);
      if (random.nextBoolean()) {
        line.addAll(flourish(tip, random));
      } else {
        strokes.add(flourish(tip, random));
      }
      strokes.add(flourish(figure.get(random.nextInt(figure.size())), random));
    }
    return strokes;
  }

  private static List<Point> figure(Point corner, Random random) {
    Point right = new Point(corner.x() + 150 + random.nextInt(250), corner.y());
    Point below = new Point(corner.x(), corner.y() + 150 + random.nextInt(150));
    Point across = near(new Point(right.x(), below.y()), 40, random);
    List<Point> loop = new ArrayList<>(List.of(corner));
    switch (random.nextInt(3)) {
      case 0 -> loop.addAll(List.of(right, across));
      case 1 -> loop.addAll(Pen.arc(right, across, 180));
      default -> loop.add(Outlines.between(right, across, 0.5));
    }
    loop.addAll(List.of(below, corner, near(corner, 80, random)));
    return loop;
  }

  private static List<Point> flourish(Point at, Random random) {
    int reach = 20 + random.nextInt(100);
    List<Point> points = new ArrayList<>(List.of(at));
    for (int i = random.nextInt(4); i >= 0; i--) {
      points.addAll(Pen.arc(Paths.last(points), near(at, reach, random), 150 * random.nextInt(3)));
    }
    return points;
  }

  private static Point near(Point point, int reach, Random random) {
    return new Point(
        point.x() + random.nextInt(2 * reach) - reach,
        point.y() + random.nextInt(2 * reach) - reach);
  }
}
