package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * Draws connectors cleanly: straightened, and ending on the figures and lines that they reach. A
 * line keeps close to its ink, so that wires side by side stay apart and junctions stay joined.
 */
final class Routing {
  // Shares of the typical figure's size.
  private static final double STRAIGHTENING = 0.04;
  private static final double MOST_SQUARING = 0.06;
  private static final double JUNCTION_GAP = 0.08;

  /** A line is nearly level or plumb up to a slope of 1 in so many. */
  private static final double LEAST_RUN = 6;

  private final Layout layout;
  private final List<Shaft> shafts;
  private final List<Box> boxes;
  private final List<List<Point>> straight = new ArrayList<>();

  Routing(Layout layout, List<Shaft> shafts) {
    this.layout = layout;
    this.shafts = shafts;
    for (Shaft shaft : shafts) {
      if (shaft.start.head != null && shaft.end.head == null) {
        shaft.flip();
      }
      straight.add(squared(Outlines.simplified(shaft.path, STRAIGHTENING * layout.typicalSize)));
    }
    boxes = shafts.stream().map(shaft -> Outlines.box(shaft.path)).toList();
  }

  List<Connector> connectors() {
    List<Connector> connectors = new ArrayList<>();
    for (int i = 0; i < shafts.size(); i++) {
      Shaft shaft = shafts.get(i);
      List<Point> path = straight.get(i);
      OptionalInt from = land(i, shaft.path.get(0), 0, 1);
      OptionalInt to = land(i, shaft.tip(), path.size() - 1, path.size() - 2);
      connectors.add(
          new Connector(
              path,
              new Connector.End(from, shaft.start.head != null),
              new Connector.End(to, shaft.end.head != null),
              shaft.scraps.stream()
                  .map(Scrap::span)
                  .sorted(Comparator.comparingInt(InkSpan::stroke))
                  .toList()));
    }
    return connectors;
  }

  /** Moves an end of a line onto what its ink reaches, and tells the figure if it is one. */
  private OptionalInt land(int line, Point drawn, int end, int before) {
    List<Point> path = straight.get(line);
    OptionalInt figure = layout.figureAt(drawn, ConnectorFinder.JOINING_GAP);
    double least = JUNCTION_GAP * layout.typicalSize;
    List<List<Point>> target = figure.isPresent() ? layout.outline(figure.getAsInt()) : List.of();
    boolean isAside =
        figure.isPresent()
            && isAside(landing(target, path.get(before), drawn), path.get(before), drawn);
    if (figure.isEmpty()
        || ((layout.isCircuit || isAside) && Paths.distance(target, drawn) > least)) {
      for (int i = 0; i < shafts.size(); i++) {
        if (i != line && Paths.gap(boxes.get(i), drawn) < least) {
          double gap = Outlines.distance(shafts.get(i).path, drawn);
          if (gap < least) {
            least = gap;
            target = List.of(straight.get(i));
            figure = OptionalInt.empty();
          }
        }
      }
    }
    if (!target.isEmpty()) {
      path.set(end, landing(target, path.get(before), path.get(end)));
    }
    return figure;
  }

  /** Whether a line would have to swerve to reach a place. */
  private boolean isAside(Point place, Point from, Point tip) {
    double aside = Paths.seen(place, tip, Outlines.headingDegrees(from, tip)).y();
    return Math.abs(aside) > JUNCTION_GAP * layout.typicalSize;
  }

  /** Makes lines that are nearly level or plumb exactly so, if that moves them little. */
  private List<Point> squared(List<Point> path) {
    double most = MOST_SQUARING * layout.typicalSize;
    List<Point> squared = new ArrayList<>(path);
    for (int i = 1; i < path.size(); i++) {
      Point a = squared.get(i - 1);
      Point b = path.get(i);
      double dx = Math.abs(b.x() - a.x());
      double dy = Math.abs(b.y() - a.y());
      // A corner that an earlier line has fixed in this direction stays where it is.
      if (dy < dx / LEAST_RUN) {
        boolean fixed = i > 1 && squared.get(i - 2).y() == a.y();
        double y = fixed ? a.y() : (a.y() + b.y()) / 2;
        if (Math.abs(y - b.y()) < most) {
          squared.set(i - 1, new Point(a.x(), y));
          squared.set(i, new Point(b.x(), y));
        }
      } else if (dx < dy / LEAST_RUN) {
        boolean fixed = i > 1 && squared.get(i - 2).x() == a.x();
        double x = fixed ? a.x() : (a.x() + b.x()) / 2;
        if (Math.abs(x - b.x()) < most) {
          squared.set(i - 1, new Point(x, a.y()));
          squared.set(i, new Point(x, b.y()));
        }
      }
    }
    return squared;
  }

  /** Where a line that comes from a point meets the outline, keeping its direction if it can. */
  private static Point landing(List<List<Point>> outline, Point from, Point tip) {
    Point landing = Paths.nearest(outline, tip);
    double length = from.distanceTo(tip);
    double reach = 2 * landing.distanceTo(tip);
    if (length > reach) {
      List<Point> line = List.of(from, Outlines.between(from, tip, 1 + reach / length));
      for (int round = 0; round < 8; round++) {
        landing = Paths.nearest(outline, Outlines.nearest(line, landing));
      }
    }
    return landing;
  }
}
