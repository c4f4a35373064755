package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells figures from meshes: the loops that wires and arrows happen to close between the figures.
 * The strokes of a figure end at it. Those of a mesh run on, or end at other figures.
 */
final class Meshes {
  /** A stroke runs on if it ends this share of the loop's size away from it. */
  private static final double LEAST_RUN_ON = 0.2;

  /** An end is at another figure within this share of the smaller one's size. */
  private static final double JOINING_GAP = 0.25;

  /** Strokes that do either make at least this share of a mesh. */
  private static final double LEAST_PASSING_INK = 0.6;

  // If none runs on, a mesh is large, has a wide gap, and is far from its clean outline.
  private static final double LEAST_OF_TYPICAL = 1.2;
  private static final double MOST_DRAWN = 0.89;
  private static final double LEAST_BARE = 0.25;
  private static final double BARE_GAP = 0.04;
  private static final int PROBES = 100;

  /** In a circuit, a loop of so many times the typical size is suspect by that alone. */
  private static final double LEAST_IN_CIRCUIT = 1.8;

  private final Layout layout;
  private final List<Scrap> strokes;
  private final Ink ink;

  Meshes(Layout layout, List<Scrap> strokes, Ink ink) {
    this.layout = layout;
    this.strokes = strokes;
    this.ink = ink;
  }

  boolean isMesh(Node loop) {
    if (!loop.body().closed() || loop.body().strokes().size() < 2) {
      return false;
    }
    List<InkSpan> joining = loop.matched().stream().filter(s -> joinsOther(s, loop)).toList();
    List<InkSpan> running = loop.matched().stream().filter(s -> runsOn(s, loop)).toList();
    List<InkSpan> passing = Stream.concat(joining.stream(), running.stream()).distinct().toList();
    if (layout.isCircuit && !loop.isGate() && loop.size() > LEAST_IN_CIRCUIT * layout.typicalSize) {
      // Wires also end at other wires, and at gates that were not found.
      return !running.isEmpty() || isRagged(loop);
    }
    return !joining.isEmpty()
        && passing.stream().map(InkSpan::stroke).distinct().count() > 1
        && Spans.length(passing, ink) > LEAST_PASSING_INK * Spans.length(loop.matched(), ink)
        && (!running.isEmpty() || isRagged(loop));
  }

  private boolean runsOn(InkSpan span, Node loop) {
    double gap = LEAST_RUN_ON * Math.min(loop.size(), 2 * layout.typicalSize);
    return strokes.get(span.stroke()).ends().anyMatch(end -> !loop.isNear(end, gap));
  }

  private boolean joinsOther(InkSpan span, Node loop) {
    Scrap stroke = strokes.get(span.stroke());
    for (Node other : layout.nodes) {
      double gap = JOINING_GAP * Math.min(other.size(), loop.size());
      if (other.body().closed()
          && stroke.ends().anyMatch(end -> other.isNear(end, gap))
          && !other.body().strokes().contains(span.stroke())) {
        return true;
      }
    }
    return false;
  }

  private boolean isRagged(Node loop) {
    List<Point> outline = loop.body().outline().get(0);
    List<List<Point>> drawn = loop.matched().stream().map(s -> Scrap.of(s, ink).path()).toList();
    long bare =
        Paths.evenly(outline, PROBES).stream()
            .filter(point -> Paths.distance(drawn, point) > BARE_GAP * loop.size())
            .count();
    return loop.size() > LEAST_OF_TYPICAL * layout.typicalSize
        && Spans.length(loop.matched(), ink) < MOST_DRAWN * Outlines.length(outline)
        && bare > LEAST_BARE * PROBES;
  }
}
