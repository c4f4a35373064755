package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;
import java.util.OptionalInt;

/** The figures of a page, as the lines between them see them. */
final class Layout {
  private static final double SIZE_WITHOUT_FIGURES = 300;

  /** A page is a circuit if at least one figure in so many is a gate. */
  private static final int FIGURES_PER_GATE = 4;

  /** A share of a gate's size. */
  private static final double BESIDE = 0.3;

  final List<Node> nodes;

  /** The median diagonal of the figures. Most distances are shares of it. */
  final double typicalSize;

  final boolean isCircuit;
  private final List<List<List<Point>>> outlines;
  private final List<Box> boxes;

  Layout(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
    double[] sizes = nodes.stream().mapToDouble(Node::size).sorted().toArray();
    typicalSize = sizes.length == 0 ? SIZE_WITHOUT_FIGURES : Math.max(1, sizes[sizes.length / 2]);
    long gates = nodes.stream().filter(node -> node.isGate() || !node.bubbles().isEmpty()).count();
    isCircuit = gates > 0 && gates * FIGURES_PER_GATE >= nodes.size();
    outlines = nodes.stream().map(node -> node.figure().outline()).toList();
    boxes =
        outlines.stream()
            .map(outline -> Outlines.box(outline.stream().flatMap(List::stream).toList()))
            .toList();
  }

  /** The figure whose outline is nearest, if that is within a share of the typical size. */
  OptionalInt figureAt(Point point, double gapShare) {
    OptionalInt best = OptionalInt.empty();
    double least = gapShare * typicalSize;
    for (int i = 0; i < nodes.size(); i++) {
      if (Paths.gap(boxes.get(i), point) < least) {
        double gap = Paths.distance(outlines.get(i), point);
        if (gap < least) {
          least = gap;
          best = OptionalInt.of(i);
        }
      }
    }
    return best;
  }

  /** A figure's outline, with its bubbles. */
  List<List<Point>> outline(int figure) {
    return outlines.get(figure);
  }

  /** Whether ink runs along a gate at a little distance, as the second arc of an XOR does. */
  boolean isBesideGate(Scrap scrap) {
    for (Node gate : nodes) {
      double gap = BESIDE * gate.size();
      if (gate.isGate()
          && scrap.size() > 0.6 * gate.body().height()
          && scrap.path().stream().allMatch(point -> gate.isNear(point, gap))) {
        return true;
      }
    }
    return false;
  }

  boolean isInFigure(Scrap scrap) {
    return nodes.stream().anyMatch(node -> scrap.path().stream().allMatch(node::encloses));
  }
}
