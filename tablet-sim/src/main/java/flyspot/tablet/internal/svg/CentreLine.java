package flyspot.tablet.internal.svg;

import flyspot.kernel.Box;
import flyspot.kernel.Stroke;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pen's way within the outline of a brush stroke. We walk along the edge, look across the ink
 * for the edge that faces it, and keep the middle unless that edge has been walked already. Unlike
 * thinning a picture, this keeps the stroke's direction and follows it where it crosses itself.
 */
final class CentreLine {
  // In mean widths of the stroke.
  private static final double STEP = 0.5;
  private static final double REACH = 2.5;
  private static final double LONGEST_BRIDGE = 4;

  private static final int MOST_STEPS = 100_000;
  private static final double FACING_COSINE = -0.8;

  /** If less than this share of the edge faces another, the shape is no ribbon. */
  private static final double LEAST_FACING = 0.6;

  /** A point of the edge, and the unit vector from there into the ink. */
  private record Edge(int order, int contour, double x, double y, double inX, double inY) {}

  private record Cell(long column, long row) {}

  private final Source source;
  private final double step;
  private final double reach;
  private final double longestBridge;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Cell, List<Edge>> grid = new HashMap<>();
  private final List<List<Point2D>> lines = new ArrayList<>();
  private final Set<List<Point2D>> firstOfContour =
      Collections.newSetFromMap(new IdentityHashMap<>());

  private CentreLine(Outline outline, Source source) {
    this.source = source;
    step = Math.max(STEP * outline.width(), outline.perimeter() / MOST_STEPS);
    reach = REACH * step / STEP;
    longestBridge = LONGEST_BRIDGE * step / STEP;
  }

  /** The strokes that fill an outline, if it is that of a ribbon or a dot. */
  static Optional<List<Stroke>> of(Outline outline, Source source) {
    CentreLine centre = new CentreLine(outline, source);
    for (int i = 0; i < outline.contours().size(); i++) {
      centre.sample(outline.contours().get(i), i);
    }
    double facing = centre.walk();
    if (outline.isSlender() && facing < LEAST_FACING) {
      return Optional.empty();
    }
    Box bounds = outline.contours().get(0).line().bounds();
    boolean isDot =
        !outline.isSlender() && Math.max(bounds.width(), bounds.height()) < centre.reach;
    if (isDot) {
      return Optional.of(
          List.of(
              Stroke.of(bounds.left() + bounds.width() / 2, bounds.top() + bounds.height() / 2)));
    }
    return centre.lines.isEmpty()
        ? Optional.empty()
        : Optional.of(centre.lines.stream().map(CentreLine::smoothed).toList());
  }

  private void sample(Outline.Contour contour, int number) {
    List<Point2D> points = evenlyAround(contour.line());
    source.count(points.size(), 0);
    for (int i = 0; i < points.size(); i++) {
      Point2D before = points.get(Math.floorMod(i - 1, points.size()));
      Point2D after = points.get((i + 1) % points.size());
      double scale = contour.inkSide() / before.distance(after);
      if (Double.isFinite(scale)) {
        Edge edge =
            new Edge(
                edges.size(),
                number,
                points.get(i).getX(),
                points.get(i).getY(),
                (before.getY() - after.getY()) * scale,
                (after.getX() - before.getX()) * scale);
        edges.add(edge);
        grid.computeIfAbsent(cell(edge, 0, 0), unused -> new ArrayList<>()).add(edge);
      }
    }
  }

  private List<Point2D> evenlyAround(Stroke line) {
    List<Point2D> points = new ArrayList<>();
    double ahead = 0;
    for (int i = 0; i < line.size(); i++) {
      int next = (i + 1) % line.size();
      double dx = line.x(next) - line.x(i);
      double dy = line.y(next) - line.y(i);
      double length = Math.hypot(dx, dy);
      for (; ahead < length; ahead += step) {
        double share = ahead / length;
        points.add(new Point2D.Double(line.x(i) + share * dx, line.y(i) + share * dy));
      }
      ahead -= length;
    }
    return points;
  }

  private Cell cell(Edge edge, int right, int down) {
    return new Cell(
        (long) Math.floor(edge.x / reach) + right, (long) Math.floor(edge.y / reach) + down);
  }

  /** Collects the lines, and returns the share of the edge that faces another. */
  private double walk() {
    int facing = 0;
    int expected = edges.size();
    Edge last = null;
    for (Edge edge : edges) {
      Edge opposite = opposite(edge, expected);
      if (opposite == null) {
        continue;
      }
      facing++;
      expected = opposite.order - 1;
      if (opposite.order > edge.order) {
        double half = across(edge, opposite) / 2;
        Point2D middle = new Point2D.Double(edge.x + half * edge.inX, edge.y + half * edge.inY);
        add(middle, last != null && last.contour == edge.contour);
        last = edge;
      }
    }
    dropSpecks();
    return facing / Math.max(1.0, edges.size());
  }

  // Where the pen went over its own ink several edges face this one: stay with the same.
  private @Nullable Edge opposite(Edge edge, int expectedOrder) {
    Edge nearest = null;
    double least = Double.MAX_VALUE;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      List<Edge> near =
          grid.getOrDefault(cell(edge, neighbour % 3 - 1, neighbour / 3 - 1), List.of());
      source.work(near.size());
      for (Edge other : near) {
        double across = across(edge, other);
        double aside = Math.abs((other.x - edge.x) * edge.inY - (other.y - edge.y) * edge.inX);
        boolean faces = edge.inX * other.inX + edge.inY * other.inY < FACING_COSINE;
        double cost = aside + step * Math.abs(other.order - expectedOrder) / 2;
        if (faces && across > 0 && across < reach && aside <= step && cost < least) {
          nearest = other;
          least = cost;
        }
      }
    }
    return nearest;
  }

  private static double across(Edge from, Edge to) {
    return (to.x - from.x) * from.inX + (to.y - from.y) * from.inY;
  }

  // Nothing faces the outside of a corner, so a short gap is bridged.
  private void add(Point2D middle, boolean sameContour) {
    if (sameContour) {
      List<Point2D> line = lines.get(lines.size() - 1);
      if (middle.distance(line.get(line.size() - 1)) <= longestBridge) {
        line.add(middle);
        return;
      }
      // The walk began part of the way along the stroke, and has now passed that place again.
      if (middle.distance(line.get(0)) <= longestBridge) {
        Collections.reverse(line);
        line.add(middle);
        return;
      }
    }
    List<Point2D> line = new ArrayList<>(List.of(middle));
    lines.add(line);
    if (!sameContour) {
      firstOfContour.add(line);
    }
  }

  // A corner may leave a stray middle or two. A speck with a contour of its own is a dot.
  private void dropSpecks() {
    lines.removeIf(line -> line.size() * step < reach && !firstOfContour.contains(line));
  }

  private static Stroke smoothed(List<Point2D> line) {
    Stroke.Builder stroke = new Stroke.Builder();
    for (int i = 0; i < line.size(); i++) {
      int span = i == 0 || i == line.size() - 1 ? 0 : 1;
      Point2D before = line.get(i - span);
      Point2D after = line.get(i + span);
      stroke.add(
          (before.getX() + 2 * line.get(i).getX() + after.getX()) / 4,
          (before.getY() + 2 * line.get(i).getY() + after.getY()) / 4);
    }
    return stroke.build();
  }
}
