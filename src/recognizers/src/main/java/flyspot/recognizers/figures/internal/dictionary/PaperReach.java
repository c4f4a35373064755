package flyspot.recognizers.figures.internal.dictionary;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import flyspot.recognizers.figures.Sketch;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the figures that the paper's method does not answer even when they are drawn exactly. */
public final class PaperReach {
  /** In counts. Each size is drawn at another angle. */
  private static final int[] SIZES = {600, 300, 1200, 450, 900};

  private static final double RADIANS_BETWEEN_TRIES = 0.6;
  private static final double STEP = 10;
  private static final int MIDDLE = Sketch.MAX_COUNT / 2;

  private PaperReach() {}

  /** A line for each such figure of a recognizer that uses that method. */
  public static List<String> notices(FigureRecognizer recognizer) {
    FigureDictionary dictionary = recognizer.dictionary();
    List<String> notices = new ArrayList<>();
    for (FigureDictionary.Entry entry : dictionary.entries()) {
      whyNot(recognizer, entry)
          .map(why -> "figure '" + entry.label() + "': the paper method cannot answer it: " + why)
          .ifPresent(notice -> notices.add(dictionary.name() + ": " + notice));
    }
    return notices;
  }

  private static Optional<String> whyNot(
      FigureRecognizer recognizer, FigureDictionary.Entry entry) {
    List<Shape> shapes = entry.shapes().stream().filter(shape -> !shape.tunedOnly()).toList();
    if (shapes.isEmpty()) {
      return Optional.of("it has only 'also' shapes, which are for the tuned method");
    }
    Set<String> rivals = new TreeSet<>();
    for (Shape shape : shapes) {
      for (int i = 0; i < SIZES.length; i++) {
        for (Answer answer : draw(recognizer, shape, SIZES[i], i * RADIANS_BETWEEN_TRIES)) {
          if (answer instanceof Answer.Found found) {
            String label = recognizer.dictionary().entries().get(found.match().entry()).label();
            if (label.equals(entry.label())) {
              return Optional.empty();
            }
            rivals.add("'" + label + "'");
          }
        }
      }
    }
    return Optional.of(
        rivals.isEmpty()
            ? "drawn exactly, it is not divided into its own lines and arcs; look for a very"
                + " short side, a blunt corner or a flat arc"
            : "drawn exactly, it is read as "
                + String.join(" or ", rivals)
                + ", since only angles and arcs are compared");
  }

  private static List<Answer> draw(
      FigureRecognizer recognizer, Shape shape, int size, double radians) {
    Box box = Outlines.box(shape.outline().stream().flatMap(List::stream).toList());
    double scale = size / Math.max(box.width(), box.height());
    double cosine = scale * StrictMath.cos(radians);
    double sine = scale * StrictMath.sin(radians);
    Sketch sketch = recognizer.newSketch();
    for (List<Point> path : shape.outline()) {
      for (int i = 1; i < path.size(); i++) {
        double steps =
            Math.max(1, Math.ceil(scale * path.get(i - 1).distanceTo(path.get(i)) / STEP));
        for (int step = 0; step <= steps; step++) {
          Point at = Outlines.between(path.get(i - 1), path.get(i), step / steps);
          double x = at.x() - box.left();
          double y = at.y() - box.top();
          sketch.penDown(
              MIDDLE + (int) Math.round(x * cosine - y * sine),
              MIDDLE + (int) Math.round(x * sine + y * cosine));
        }
      }
      sketch.penUp();
    }
    return sketch.answers();
  }
}
