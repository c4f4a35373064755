package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Finds the connectors in the ink that the figures left: chains lines end to end, gives them the
 * heads at their tips, and keeps those that join a figure or are too long for writing. All
 * distances are shares of the size of the page's typical figure.
 */
final class ConnectorFinder {
  private static final double LARGEST_HEAD = 0.36;
  private static final double JOINING_GAP = 0.2;
  private static final double TOUCHING_GAP = 0.05;
  private static final double CHAINING_GAP = 0.1;
  private static final double LEAST_LENGTH = 0.06;
  private static final double LEAST_HALF_JOINED = 0.4;
  private static final double LEAST_TOUCHING = 0.22;
  private static final double LEAST_WINDING = 0.4;
  private static final double MOST_SHORT_WINDING = 1.35;
  private static final double REACH_OF_LENGTH = 0.7;
  private static final double LEAST_UNJOINED = 0.8;
  private static final double STRAIGHTENING = 0.05;
  private static final double MOST_CHAINING_TURN_DEGREES = 110;
  private static final double SIZE_WITHOUT_FIGURES = 300;

  /** Heads and further parts are looked for this many strokes before and after a line. */
  private static final int NEARBY_STROKES = 150;

  private final List<Figure> figures;
  private final Ink ink;
  private final double typicalSize;
  private final Set<Scrap> free = new LinkedHashSet<>();

  ConnectorFinder(List<Figure> figures, Ink ink) {
    this.figures = figures;
    this.ink = ink;
    double[] sizes =
        figures.stream().mapToDouble(f -> Math.hypot(f.width(), f.height())).sorted().toArray();
    typicalSize = sizes.length == 0 ? SIZE_WITHOUT_FIGURES : sizes[sizes.length / 2];
  }

  /** A share of the typical figure's size; nothing on a page without figures. */
  double least(double share) {
    return figures.isEmpty() ? 0 : share * typicalSize;
  }

  List<Connector> find(List<InkSpan> spans) {
    spans.stream().map(s -> Scrap.of(s, ink)).filter(s -> !isCaption(s)).forEach(free::add);
    List<Scrap> seeds = new ArrayList<>(free);
    // Straight lines first, so that a head is not taken for a short bent shaft.
    seeds.sort(Comparator.comparingDouble(this::promise).reversed());
    List<Connector> connectors = new ArrayList<>();
    for (Scrap seed : seeds) {
      Shaft shaft = shaft(seed);
      if (free.contains(seed) && shaft.isLine() && shaft.length() > LEAST_LENGTH * typicalSize) {
        complete(shaft);
        if (isConnector(shaft)) {
          shaft.scraps.forEach(free::remove);
          connectors.add(connector(shaft));
        }
      }
    }
    connectors.sort(Comparator.comparingInt(connector -> connector.ink().get(0).stroke()));
    return connectors;
  }

  private double promise(Scrap scrap) {
    boolean mayBeHead = scrap.size() < LARGEST_HEAD * typicalSize && isBent(scrap);
    return mayBeHead ? scrap.size() / 4 : scrap.size();
  }

  private static boolean isBent(Scrap scrap) {
    List<Point> path = scrap.path();
    return Outlines.length(path) > 1.25 * path.get(0).distanceTo(path.get(path.size() - 1));
  }

  private Shaft shaft(Scrap scrap) {
    return new Shaft(scrap, LARGEST_HEAD * typicalSize);
  }

  private boolean isCaption(Scrap scrap) {
    return figures.stream()
        .filter(f -> f.closed() && f.centre().distanceTo(scrap.middle()) < f.width() + f.height())
        .map(figure -> figure.outline().get(0))
        .anyMatch(loop -> scrap.path().stream().allMatch(p -> Outlines.encloses(loop, p)));
  }

  private void complete(Shaft shaft) {
    for (int end = 0; end < 2; end++) {
      boolean longer = true;
      while (longer && !shaft.headAtEnd && figureAt(shaft.tip(), TOUCHING_GAP).isEmpty()) {
        longer = extend(shaft);
      }
      shaft.flip();
    }
    for (int end = 0; end < 2; end++) {
      for (Scrap scrap : nearby(shaft)) {
        if (isHead(scrap, shaft)) {
          shaft.scraps.add(scrap);
          shaft.headAtEnd = true;
        }
      }
      shaft.flip();
    }
  }

  private List<Scrap> nearby(Shaft shaft) {
    int stroke = shaft.scraps.get(shaft.scraps.size() - 1).span().stroke();
    return free.stream()
        .filter(scrap -> Math.abs(scrap.span().stroke() - stroke) <= NEARBY_STROKES)
        .filter(scrap -> Outlines.distance(scrap.path(), shaft.tip()) < JOINING_GAP * typicalSize)
        .filter(scrap -> !shaft.scraps.contains(scrap))
        .toList();
  }

  private boolean extend(Shaft shaft) {
    Shaft best = null;
    double least = CHAINING_GAP * typicalSize;
    for (Scrap scrap : nearby(shaft)) {
      Shaft other = shaft(scrap);
      if (other.tip().distanceTo(shaft.tip()) < other.path.get(0).distanceTo(shaft.tip())) {
        other.flip();
      }
      double gap = other.path.get(0).distanceTo(shaft.tip());
      double turn = Outlines.turnDegrees(shaft.behindTip(least), shaft.tip(), other.tip());
      boolean leadsOn = turn < MOST_CHAINING_TURN_DEGREES || scrap.size() > typicalSize / 2;
      if (gap < Math.min(least, other.length() / 2)
          && leadsOn
          && other.isLine()
          && !other.headAtStart
          && !isHead(scrap, shaft)) {
        least = gap;
        best = other;
      }
    }
    if (best != null) {
      shaft.append(best);
    }
    return best != null;
  }

  /** A head is a V or a triangle astride the line at its tip, or a barb that points back. */
  private boolean isHead(Scrap scrap, Shaft shaft) {
    Point tip = shaft.tip();
    double size = scrap.size();
    if (size > LARGEST_HEAD * typicalSize
        || size > 2 * shaft.length()
        || Outlines.distance(scrap.path(), tip) > 0.6 * size + 0.035 * typicalSize) {
      return false;
    }
    double heading = Outlines.headingDegrees(shaft.behindTip(size), tip);
    // Seen from the tip, with x ahead.
    List<Point> seen =
        scrap.path().stream()
            .map(p -> Outlines.turned(new Point(p.x() - tip.x(), p.y() - tip.y()), -heading))
            .toList();
    Point front = seen.stream().max(Comparator.comparingDouble(Point::x)).orElseThrow();
    Point first = seen.get(0);
    Point last = seen.get(seen.size() - 1);
    if (isBent(scrap)) {
      boolean astride = Math.abs(Outlines.centre(Outlines.box(seen)).y()) < 0.45 * size;
      return astride && front.x() > -0.8 * size && (first.x() + last.x()) / 2 < front.x() + 1;
    }
    Point back = first.x() < last.x() ? first : last;
    double slant = Math.abs(Outlines.headingDegrees(back, front));
    return slant > 10 && slant < 70 && Math.abs(front.y()) < Math.min(Math.abs(back.y()), size / 2);
  }

  private boolean isConnector(Shaft shaft) {
    double length = shaft.length() / typicalSize;
    double span = shaft.path.get(0).distanceTo(shaft.tip()) / typicalSize;
    // The letters of a word can chain up to some length, but none of them is long itself.
    boolean letters = shaft.scraps.get(0).size() < LEAST_TOUCHING * typicalSize;
    if ((length < LEAST_WINDING || letters) && length > MOST_SHORT_WINDING * span) {
      return false;
    }
    OptionalInt from = figureAt(shaft.path.get(0), reach(shaft));
    OptionalInt to = figureAt(shaft.tip(), reach(shaft));
    if (from.isPresent() && to.isPresent() && !from.equals(to)) {
      return true;
    }
    if (from.equals(to)) {
      return length > LEAST_UNJOINED;
    }
    boolean touches =
        figureAt(shaft.path.get(0), TOUCHING_GAP).isPresent()
            != figureAt(shaft.tip(), TOUCHING_GAP).isPresent();
    return length > (touches ? LEAST_TOUCHING : LEAST_HALF_JOINED);
  }

  /** How far an end may be from the figure that it joins. A short line must come closer. */
  private double reach(Shaft shaft) {
    return Math.min(JOINING_GAP, REACH_OF_LENGTH * shaft.length() / typicalSize);
  }

  private OptionalInt figureAt(Point point, double gapShare) {
    OptionalInt best = OptionalInt.empty();
    double least = gapShare * typicalSize;
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      if (figure.centre().distanceTo(point) < figure.width() + figure.height() + least) {
        double gap = onOutline(figure, point).distanceTo(point);
        if (gap < least) {
          least = gap;
          best = OptionalInt.of(i);
        }
      }
    }
    return best;
  }

  private static Point onOutline(Figure figure, Point point) {
    return figure.outline().stream()
        .map(path -> Outlines.nearest(path, point))
        .min(Comparator.comparingDouble(point::distanceTo))
        .orElseThrow();
  }

  private Connector connector(Shaft shaft) {
    if (shaft.headAtStart && !shaft.headAtEnd) {
      shaft.flip();
    }
    List<Point> path = squared(Outlines.simplified(shaft.path, STRAIGHTENING * typicalSize));
    OptionalInt from = figureAt(shaft.path.get(0), JOINING_GAP);
    OptionalInt to = figureAt(shaft.tip(), JOINING_GAP);
    int last = path.size() - 1;
    from.ifPresent(i -> path.set(0, landing(figures.get(i), path.get(1), path.get(0))));
    to.ifPresent(i -> path.set(last, landing(figures.get(i), path.get(last - 1), path.get(last))));
    return new Connector(
        path,
        new Connector.End(from, shaft.headAtStart),
        new Connector.End(to, shaft.headAtEnd),
        shaft.scraps.stream()
            .map(Scrap::span)
            .sorted(Comparator.comparingInt(InkSpan::stroke))
            .toList());
  }

  /** Makes lines that are nearly level or plumb exactly so. */
  private static List<Point> squared(List<Point> path) {
    List<Point> squared = new ArrayList<>(path);
    for (int i = 1; i < path.size(); i++) {
      Point a = squared.get(i - 1);
      Point b = path.get(i);
      double dx = Math.abs(b.x() - path.get(i - 1).x());
      double dy = Math.abs(b.y() - path.get(i - 1).y());
      if (dy < dx / 6) {
        squared.set(i, new Point(b.x(), a.y()));
      } else if (dx < dy / 6) {
        squared.set(i, new Point(a.x(), b.y()));
      }
    }
    return squared;
  }

  /** Where a line that comes from a point meets the outline, keeping its direction if it can. */
  private static Point landing(Figure figure, Point from, Point tip) {
    Point landing = onOutline(figure, tip);
    double length = from.distanceTo(tip);
    double reach = 2 * landing.distanceTo(tip);
    if (length > reach) {
      List<Point> line = List.of(from, Outlines.between(from, tip, 1 + reach / length));
      for (int round = 0; round < 8; round++) {
        landing = onOutline(figure, Outlines.nearest(line, landing));
      }
    }
    return landing;
  }
}
