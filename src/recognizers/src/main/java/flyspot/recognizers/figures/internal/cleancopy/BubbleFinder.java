package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives gates their bubbles: small, round and hollow loops just outside them. A loop counts whoever
 * had its ink, since it may be a stroke alone, a part of the wire or the gate, or a small figure.
 */
final class BubbleFinder {
  // Shares of the gate's size.
  private static final double LEAST_DIAMETER = 0.05;
  private static final double MOST_DIAMETER = 0.5;
  private static final double LEAST_INPUT_DIAMETER = 0.09;
  private static final double MOST_INPUT_DIAMETER = 0.35;
  private static final double LARGEST_HALF = 0.7;
  private static final double MOST_GAP = 0.22;
  private static final double STEP = 0.012;

  /** At a figure that may be a misread gate, a smaller loop may be a junction's dot. */
  private static final double LEAST_DOUBTFUL_DIAMETER = 0.12;

  /** A larger figure in a circuit is not taken for a misread gate. */
  private static final double MOST_OF_TYPICAL = 1.5;

  /** Eight inputs and an output. */
  private static final int MOST_BUBBLES = 9;

  private static final int LEAST_STEPS = 9;
  private static final int MOST_STEPS = 1500;
  private static final int MOST_LOOP_STEPS = 150;

  // The gap between a loop's ends, as a share of its length. The gate may close a stroke alone.
  private static final double MOST_OPENING = 0.1;
  private static final double MOST_OPENING_ALONE = 0.25;
  private static final double MOST_OPENING_TO_GATE = 0.6;

  private static final double MOST_TRIANGULARITY = 0.72;
  private static final double LEAST_PLUMPNESS = 0.6;
  private static final double LEAST_ENCLOSED = 0.6;
  private static final double MOST_ROUNDS = 2.3;

  /** A bubble further than this from a gate's axis, in its half widths, is not at its nose. */
  private static final double MOST_ASIDE = 0.75;

  private record Loop(List<InkSpan> ink, Point centre, double diameter) {}

  private final Ink ink;
  private final FigureFit fit;
  private final List<Scrap> strokes;

  BubbleFinder(Ink ink, FigureFit fit, List<Scrap> strokes) {
    this.ink = ink;
    this.fit = fit;
    this.strokes = strokes;
  }

  /** The figures with their bubbles, and without the figures that were bubbles. */
  List<Node> attach(List<Node> figures) {
    // An inverter or a gate that was misread still has its bubble.
    Layout layout = new Layout(figures);
    List<Node> nodes = new ArrayList<>(figures);
    List<InkSpan> taken = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      boolean mayBeGate =
          layout.isCircuit
              && node.body().closed()
              && node.size() < MOST_OF_TYPICAL * layout.typicalSize;
      if (node.isGate() || node.isTriangle() || mayBeGate) {
        for (Loop loop : loopsNear(node, figures)) {
          if (nodes.get(i).bubbles().size() == MOST_BUBBLES) {
            break;
          }
          Node gate = nodes.get(i).without(loop.ink, fit);
          if (isBubble(loop, gate, figures) && Spans.minus(loop.ink, taken).equals(loop.ink)) {
            nodes.set(i, gate.with(bubble(loop, gate)));
            taken.addAll(loop.ink);
          }
        }
      }
    }
    return nodes.stream()
        .filter(node -> keepsMostInk(node, taken))
        .map(node -> node.withExtra(Spans.minus(node.extra(), taken)))
        .toList();
  }

  private boolean keepsMostInk(Node node, List<InkSpan> taken) {
    return 2 * Spans.length(Spans.minus(node.matched(), taken), ink)
        >= Spans.length(node.matched(), ink);
  }

  private List<Loop> loopsNear(Node gate, List<Node> figures) {
    List<Loop> loops = new ArrayList<>();
    Scrap half = null;
    for (Scrap stroke : strokes) {
      if (Paths.gap(stroke.box(), gate.box()) < MOST_GAP * gate.size() + stroke.size() / 4) {
        List<Loop> own = loopsIn(stroke, gate);
        loops.addAll(own);
        boolean mayBeHalf =
            stroke.size() < LARGEST_HALF * gate.size() && !gate.hasInOutline(stroke);
        if (mayBeHalf && own.isEmpty()) {
          if (half != null) {
            ofHalves(half, stroke, gate.size()).ifPresent(loops::add);
          }
          half = stroke;
        }
      }
    }
    for (Node circle : figures) {
      if (circle.body().label().equals("ellipse")
          && Paths.gap(circle.box(), gate.box()) < MOST_GAP * gate.size()) {
        round(circle.body().outline().get(0), circle.matched(), gate.size()).ifPresent(loops::add);
      }
    }
    return loops;
  }

  private List<Loop> loopsIn(Scrap stroke, Node gate) {
    double gateSize = gate.size();
    List<Point> drawn = Outlines.points(ink, stroke.span());
    double length = Outlines.length(drawn);
    int steps = (int) Math.min(MOST_STEPS, length / (STEP * gateSize));
    if (steps < LEAST_STEPS) {
      return List.of();
    }
    List<Point> points = Paths.evenly(drawn, steps);
    List<Loop> loops = new ArrayList<>();
    for (int from = 0; from + LEAST_STEPS <= steps; from++) {
      int to = closing(points, from, length / steps);
      Optional<Loop> loop =
          to < 0
              ? Optional.empty()
              : round(
                  points.subList(from, to + 1),
                  List.of(widened(stroke, points, from, to)),
                  gateSize);
      if (loop.isPresent()) {
        loops.add(loop.get());
        from = Math.max(to, (int) (loop.get().ink.get(0).to() * steps));
      }
    }
    double opening = drawn.get(0).distanceTo(Paths.last(drawn)) / length;
    boolean endsOnGate = stroke.ends().allMatch(end -> gate.isNear(end, stroke.size() / 3));
    if (loops.isEmpty()
        && !gate.hasInOutline(stroke)
        && opening < (endsOnGate ? MOST_OPENING_TO_GATE : MOST_OPENING_ALONE)) {
      round(points, List.of(stroke.span()), gateSize).ifPresent(loops::add);
    }
    return loops;
  }

  /** Where the pen first comes back to a point, or -1. */
  private static int closing(List<Point> points, int from, double step) {
    int end = Math.min(points.size() - 1, from + MOST_LOOP_STEPS);
    Point start = points.get(from);
    for (int to = from + LEAST_STEPS; to <= end; to++) {
      double gap = start.distanceTo(points.get(to));
      boolean nearest = to == end || start.distanceTo(points.get(to + 1)) >= gap;
      if (nearest && gap < MOST_OPENING * (to - from) * step) {
        return to;
      }
    }
    return -1;
  }

  /** A loop's ink, with what the pen drew on the same spot before and after it. */
  private static InkSpan widened(Scrap stroke, List<Point> points, int from, int to) {
    Box box = Outlines.box(points.subList(from, to + 1));
    double margin = Paths.size(box) / 8;
    int first = from;
    int last = to;
    while (first > 0 && Paths.gap(box, points.get(first - 1)) < margin) {
      first--;
    }
    while (last + 1 < points.size() && Paths.gap(box, points.get(last + 1)) < margin) {
      last++;
    }
    double steps = points.size() - 1;
    return Spans.piece(stroke.span(), first / steps, last / steps);
  }

  private static Optional<Loop> ofHalves(Scrap first, Scrap second, double gateSize) {
    Point joint = Paths.last(first.path());
    List<Point> rest = second.path();
    if (joint.distanceTo(Paths.last(rest)) < joint.distanceTo(rest.get(0))) {
      rest = Outlines.reversed(rest);
    }
    List<Point> path = Stream.concat(first.path().stream(), rest.stream()).toList();
    double gaps = joint.distanceTo(rest.get(0)) + path.get(0).distanceTo(Paths.last(path));
    return gaps < 2 * MOST_OPENING * Outlines.length(path)
        ? round(path, List.of(first.span(), second.span()), gateSize)
        : Optional.empty();
  }

  private static Optional<Loop> round(List<Point> path, List<InkSpan> spans, double gateSize) {
    Box box = Outlines.box(path);
    double diameter = (box.width() + box.height()) / 2;
    if (diameter < LEAST_DIAMETER * gateSize || diameter > MOST_DIAMETER * gateSize) {
      return Optional.empty();
    }
    List<Point> closed = Stream.concat(path.stream(), Stream.of(path.get(0))).toList();
    Hull hull = Hull.of(path);
    boolean isRound =
        hull.triangularity() < MOST_TRIANGULARITY
            && hull.plumpness() > LEAST_PLUMPNESS
            && Math.abs(Outlines.area(closed)) > LEAST_ENCLOSED * hull.area();
    return isRound
        ? Optional.of(new Loop(spans, Outlines.centre(box), diameter))
        : Optional.empty();
  }

  private boolean isBubble(Loop loop, Node gate, List<Node> figures) {
    double gap = Paths.distance(gate.body().outline(), loop.centre);
    boolean isFilled = Spans.length(loop.ink, ink) > MOST_ROUNDS * Math.PI * loop.diameter;
    boolean isOutside = !gate.encloses(loop.centre) || gap < loop.diameter / 2;
    boolean isClose =
        gap - loop.diameter / 2 < Math.min(MOST_GAP * gate.size(), 1.5 * loop.diameter);
    boolean isNew =
        gate.bubbles().stream()
            .allMatch(b -> b.centre().distanceTo(loop.centre) > b.diameter() / 2);
    if (isFilled || !isOutside || !isClose || !isNew || isNearerToOther(loop, gate, gap, figures)) {
      return false;
    }
    double share = loop.diameter / gate.size();
    if (isAtOutput(loop, gate)) {
      return gate.isGate() || gate.isTriangle() || share > LEAST_DOUBTFUL_DIAMETER;
    }
    return gap < loop.diameter
        && share > LEAST_INPUT_DIAMETER
        && share < MOST_INPUT_DIAMETER
        && hasWire(loop, gate);
  }

  private static boolean isNearerToOther(Loop loop, Node gate, double gap, List<Node> figures) {
    return figures.stream()
        .filter(other -> other.size() > 3 * loop.diameter && other.isNear(loop.centre, gap))
        .anyMatch(other -> !other.found().equals(gate.found()));
  }

  /** A letter o beside a gate has none. */
  private boolean hasWire(Loop loop, Node gate) {
    return strokes.stream()
        .filter(
            s -> s.size() > 2 * loop.diameter && Paths.gap(s.box(), loop.centre) < loop.diameter)
        .filter(s -> !gate.hasInOutline(s))
        .flatMap(Scrap::ends)
        .anyMatch(end -> end.distanceTo(loop.centre) < loop.diameter);
  }

  // The dictionary's gates point to the right.
  private static boolean isAtOutput(Loop loop, Node node) {
    Figure gate = node.body();
    if (node.isGate()) {
      Point seen = Paths.seen(loop.centre, gate.centre(), gate.angleDegrees());
      return (node.found().match().mirrored() ? -seen.x() : seen.x()) > 0
          && Math.abs(seen.y()) < MOST_ASIDE * gate.height() / 2;
    }
    return Hull.of(gate.outline().get(0)).corners().stream()
        .anyMatch(
            corner -> corner.distanceTo(loop.centre) < loop.diameter / 2 + MOST_GAP * node.size());
  }

  /** The circle is moved to touch the clean outline. */
  private static Bubble bubble(Loop loop, Node gate) {
    Point foot = Paths.nearest(gate.body().outline(), loop.centre);
    double gap = foot.distanceTo(loop.centre);
    double outward = gate.encloses(loop.centre) ? -1 : 1;
    Point centre =
        gap == 0 ? foot : Outlines.between(foot, loop.centre, outward * loop.diameter / 2 / gap);
    return new Bubble(centre, loop.diameter, isAtOutput(loop, gate), loop.ink);
  }
}
