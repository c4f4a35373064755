package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;
import java.util.Set;

/**
 * Some people slant their boxes as they do their letters, and each box alone is then a good
 * parallelogram. The page tells them apart: a flowchart has two ellipses, and more steps and
 * decisions than parallelograms. Where many ellipses stand among boxes that nearly all lean one
 * way, those are rectangles.
 */
final class LeaningBoxes {
  private static final int LEAST_BOXES = 3;
  private static final int LEAST_ELLIPSES = 3;

  /** The leaning boxes are more than so many times the figures that speak for a flowchart. */
  private static final int MAJORITY = 2;

  /** A hand leans no further than this. */
  private static final double MOST_LEAN_DEGREES = 35;

  private static final double MOST_TILT_DEGREES = 20;
  private static final Set<String> OF_FLOWCHARTS = Set.of("rectangle", "diamond", "terminal");

  private final Ink ink;
  private final FigureFit fit;
  private final int rectangle;

  LeaningBoxes(List<String> labels, FigureFit fit, Ink ink) {
    this.ink = ink;
    this.fit = fit;
    rectangle = labels.indexOf("rectangle");
  }

  /** The same figures, with the boxes upright if it is the writer's hand that leans. */
  List<Node> setUpright(List<Node> nodes) {
    double[] leans =
        nodes.stream()
            .filter(LeaningBoxes::isBox)
            .mapToDouble(this::leanDegrees)
            .sorted()
            .toArray();
    if (rectangle < 0 || leans.length < LEAST_BOXES) {
      return nodes;
    }
    double usual = leans[leans.length / 2];
    List<Node> leaning =
        nodes.stream().filter(node -> isBox(node) && leanDegrees(node) * usual > 0).toList();
    boolean isHand =
        Math.abs(usual) < MOST_LEAN_DEGREES
            && leaning.size() >= LEAST_BOXES
            && leaning.size() > MAJORITY * count(nodes, OF_FLOWCHARTS)
            && count(nodes, Set.of("ellipse")) >= LEAST_ELLIPSES;
    return nodes.stream().map(n -> isHand && leaning.contains(n) ? asRectangle(n) : n).toList();
  }

  private static boolean isBox(Node node) {
    return node.body().label().equals("parallelogram")
        && node.bubbles().isEmpty()
        && Math.abs(node.body().angleDegrees()) < MOST_TILT_DEGREES;
  }

  private static long count(List<Node> nodes, Set<String> labels) {
    return nodes.stream().filter(node -> labels.contains(node.body().label())).count();
  }

  /** The slope of the line that fits the ink's x to its y. */
  private double leanDegrees(Node node) {
    double both = 0;
    double down = 0;
    for (Point point : Spans.points(node.matched(), ink)) {
      Point centre = node.body().centre();
      Point off = new Point(point.x() - centre.x(), point.y() - centre.y());
      Point level = Outlines.turned(off, -node.body().angleDegrees());
      both += level.x() * level.y();
      down += level.y() * level.y();
    }
    return Math.toDegrees(Math.atan2(both, down));
  }

  private Node asRectangle(Node node) {
    Answer.Found found = node.found();
    Match match = new Match(rectangle, 0, false, found.match().angle(), found.match().cost());
    return Node.of(new Answer.Found(found.id(), match, found.bounds(), found.parts()), fit);
  }
}
