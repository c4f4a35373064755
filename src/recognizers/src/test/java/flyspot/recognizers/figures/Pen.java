package flyspot.recognizers.figures;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws on a sketch in steps of half a millimetre, without a tablet. */
public final class Pen {
  private final FigureRecognizer recognizer;
  private final List<Stroke> strokes = new ArrayList<>();
  public final Sketch sketch;

  public Pen(FigureRecognizer recognizer) {
    this.recognizer = recognizer;
    this.sketch = recognizer.newExplainedSketch();
  }

  public Pen(Method method) {
    this(FigureRecognizer.of(method));
  }

  /** A stroke through x0, y0, x1, y1 and so on. */
  public Pen stroke(int... coordinates) {
    return stroke(
        Outlines.points(Stroke.of(Arrays.stream(coordinates).asDoubleStream().toArray())));
  }

  public Pen stroke(List<Point> corners) {
    Stroke.Builder stroke = new Stroke.Builder();
    for (int i = 1; i < corners.size(); i++) {
      int steps = (int) Math.ceil(corners.get(i - 1).distanceTo(corners.get(i)) / 5);
      for (int step = 0; step <= steps; step++) {
        Point at =
            Outlines.between(corners.get(i - 1), corners.get(i), step / Math.max(1.0, steps));
        sketch.penDown((int) Math.round(at.x()), (int) Math.round(at.y()));
        stroke.add(Math.rint(at.x()), Math.rint(at.y()));
      }
    }
    sketch.penUp();
    strokes.add(stroke.build());
    return this;
  }

  public Pen box(int left, int top, int right, int bottom) {
    return stroke(left, top, right, top, right, bottom, left, bottom, left, top);
  }

  public Pen circle(int x, int y, int radius) {
    Point left = new Point(x - radius, y);
    Point right = new Point(x + radius, y);
    List<Point> points = new ArrayList<>(arc(left, right, 180));
    points.addAll(arc(right, left, 180));
    return stroke(points);
  }

  public static List<Point> arc(Point from, Point to, double degrees) {
    return new Shape.Element(from, to, degrees).points();
  }

  public Drawing drawing() {
    return recognizer.cleanCopy(sketch.answers(), new Ink(strokes, 0.1));
  }

  public List<String> labels() {
    return drawing().figures().stream().map(Figure::label).toList();
  }

  public <T> List<T> steps(Class<T> kind) {
    return sketch.steps().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public <T> List<T> answers(Class<T> kind) {
    return sketch.answers().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
