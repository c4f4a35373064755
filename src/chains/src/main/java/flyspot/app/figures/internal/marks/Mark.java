package flyspot.app.figures.internal.marks;

import flyspot.kernel.internal.Svg;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.Point;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** Something to paint, in pixels. SVG and PNG paint the same marks, so they look the same. */
public record Mark(Kind kind, String title, List<List<Point>> paths) {
  private static final double HEAD_LENGTH = 10;
  private static final double HEAD_HALF_WIDTH = 4;

  /** What a mark stands for, and its paint. */
  public enum Kind {
    FIGURE(Svg.BLACK, Page.LINE_WIDTH),
    BUBBLE(Svg.BLACK, Page.LINE_WIDTH),
    CONNECTOR(Svg.BLACK, Page.LINE_WIDTH),
    HEAD(Svg.BLACK, Page.LINE_WIDTH),
    INK(Svg.BLUE, Page.INK_WIDTH);

    public final String colour;
    public final double width;

    Kind(String colour, double width) {
      this.colour = colour;
      this.width = width;
    }

    public boolean filled() {
      return this == HEAD;
    }
  }

  public static List<Mark> of(Drawing drawing, Page page) {
    List<Mark> marks = new ArrayList<>();
    for (Figure figure : drawing.figures()) {
      List<List<Point>> body = new ArrayList<>(figure.outline());
      figure.bubbles().forEach(bubble -> body.remove(bubble.outline()));
      marks.add(new Mark(Kind.FIGURE, figure.label(), body.stream().map(page::place).toList()));
      for (Bubble bubble : figure.bubbles()) {
        String title = bubble.atOutput() ? "output bubble" : "input bubble";
        marks.add(new Mark(Kind.BUBBLE, title, List.of(page.place(bubble.outline()))));
      }
    }
    for (Connector connector : drawing.connectors()) {
      List<Point> path = page.place(connector.path());
      marks.add(new Mark(Kind.CONNECTOR, connector.isArrow() ? "arrow" : "line", List.of(path)));
      if (connector.start().arrowHead()) {
        marks.add(head(path, 0, 1));
      }
      if (connector.end().arrowHead()) {
        marks.add(head(path, path.size() - 1, -1));
      }
    }
    if (!drawing.leftover().isEmpty()) {
      marks.add(
          new Mark(Kind.INK, "handwriting", drawing.leftover().stream().map(page::place).toList()));
    }
    return marks;
  }

  public static Path2D shape(List<List<Point>> paths) {
    Path2D shape = new Path2D.Double();
    for (List<Point> path : paths) {
      path.stream().limit(1).forEach(point -> shape.moveTo(point.x(), point.y()));
      path.forEach(point -> shape.lineTo(point.x(), point.y()));
    }
    return shape;
  }

  // The head points along the last stretch that is as long as itself.
  private static Mark head(List<Point> path, int end, int inward) {
    Point tip = path.get(end);
    Point behind = tip;
    for (int i = end;
        i >= 0 && i < path.size() && tip.distanceTo(behind) < HEAD_LENGTH;
        i += inward) {
      behind = path.get(i);
    }
    double angle = Math.atan2(behind.y() - tip.y(), behind.x() - tip.x());
    return new Mark(
        Kind.HEAD,
        "arrow head",
        List.of(
            List.of(
                tip, barb(tip, angle, HEAD_HALF_WIDTH), barb(tip, angle, -HEAD_HALF_WIDTH), tip)));
  }

  private static Point barb(Point tip, double angle, double aside) {
    return new Point(
        tip.x() + HEAD_LENGTH * Math.cos(angle) - aside * Math.sin(angle),
        tip.y() + HEAD_LENGTH * Math.sin(angle) + aside * Math.cos(angle));
  }
}
