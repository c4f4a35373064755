package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import flyspot.recognizers.figures.internal.geometry.Plane;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lays the dictionary's shape over the ink that was matched with it. */
final class FigureFit {
  private static final double SNAP_DEGREES = 8;
  private static final double SAME_SHAPE = 0.02;
  private static final double NEARLY_ROUND = 1.25;

  private final FigureDictionary dictionary;
  private final Method method;
  private final Ink ink;

  FigureFit(FigureDictionary dictionary, Method method, Ink ink) {
    this.dictionary = dictionary;
    this.method = method;
    this.ink = ink;
  }

  Figure over(List<InkSpan> matched, Match match) {
    FigureDictionary.Entry entry = dictionary.entries().get(match.entry());
    Shape shape = entry.shapes().get(match.shape());
    boolean costIsF = method == Method.PAPER || !shape.closed();
    List<List<Point>> unit = inUnitBox(shape, match.mirrored());
    List<Point> drawn = Spans.points(matched, ink);
    double angle = plainest(match.angle() * 360.0 / Plane.TURN, unit, drawn);
    Box box = boxAt(angle, drawn);
    Point middle = Outlines.centre(box);
    UnaryOperator<Point> place =
        p ->
            Outlines.turned(
                new Point(middle.x() + p.x() * box.width(), middle.y() + p.y() * box.height()),
                angle);
    return new Figure(
        entry.label(),
        Outlines.turned(middle, angle),
        box.width(),
        box.height(),
        angle,
        shape.closed(),
        mapped(unit, place),
        matched,
        costIsF ? match.cost() / 16.0 : match.cost());
  }

  /** The least angle that gives the same picture; nearly upright becomes upright. */
  private static double plainest(double degrees, List<List<Point>> unit, List<Point> drawn) {
    Box box = boxAt(degrees, drawn);
    boolean squarish =
        Math.max(box.width(), box.height()) < NEARLY_ROUND * Math.min(box.width(), box.height());
    if (squarish && repeatsAfter(45, unit)) {
      return 0;
    }
    double period = repeatsAfter(90, unit) ? 90 : repeatsAfter(180, unit) ? 180 : 360;
    double angle = Math.IEEEremainder(degrees, period);
    double askew = Math.IEEEremainder(angle, 90);
    return (Math.abs(askew) <= SNAP_DEGREES ? angle - askew : angle) + 0.0;
  }

  private static boolean repeatsAfter(double degrees, List<List<Point>> unit) {
    return unit.stream()
        .flatMap(List::stream)
        .map(point -> Outlines.turned(point, degrees))
        .allMatch(p -> unit.stream().anyMatch(path -> Outlines.distance(path, p) < SAME_SHAPE));
  }

  private static Box boxAt(double degrees, List<Point> points) {
    return Outlines.box(points.stream().map(point -> Outlines.turned(point, -degrees)).toList());
  }

  /** The outline squeezed into a box of side 1 about the origin. */
  private static List<List<Point>> inUnitBox(Shape shape, boolean mirrored) {
    Box box = Outlines.box(shape.outline().stream().flatMap(List::stream).toList());
    Point middle = Outlines.centre(box);
    double width = Math.max(box.width(), Double.MIN_NORMAL) * (mirrored ? -1 : 1);
    double height = Math.max(box.height(), Double.MIN_NORMAL);
    return mapped(
        shape.outline(),
        p -> new Point((p.x() - middle.x()) / width, (p.y() - middle.y()) / height));
  }

  private static List<List<Point>> mapped(List<List<Point>> paths, UnaryOperator<Point> map) {
    return paths.stream().map(path -> path.stream().map(map).toList()).toList();
  }
}
