package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Strokes that follow each other on one spot: a letter, a joined-up word, a figure or a line.
 *
 * @param nodes the figures that the recognizer found in them
 */
record Sign(List<Scrap> strokes, List<Node> nodes, Box box) {
  /** In counts: no writing is taller than 30 mm. */
  static final double TALLEST = 300;

  /** A joined-up word is at most so many times as wide as it is high. */
  private static final double WIDEST = 4;

  private static final double WIDEST_LOOP = 1.9;
  private static final double WIDEST_D = 0.8;
  private static final int MOST_STROKES = 40;

  // Shares of a sign's height.
  private static final double SLANT = 0.06;
  private static final double MOST_STACKING_GAP = 0.2;
  private static final double LEAST_FREE_END = 0.2;

  /** Level strokes, such as those of a kanji, lie further apart: a share of their width. */
  private static final double MOST_GAP_OF_WIDTH = 0.4;

  /** A sign is more than a figure if this share of its ink is not on one. */
  private static final double LEAST_PLAIN_INK = 0.15;

  /** The page's signs in the order of drawing. */
  static List<Sign> all(List<Scrap> strokes, List<Node> nodes) {
    Map<Integer, List<Node>> owners = new HashMap<>();
    for (Node node : nodes) {
      node.body()
          .strokes()
          .forEach(s -> owners.computeIfAbsent(s, unused -> new ArrayList<>()).add(node));
    }
    List<Sign> signs = new ArrayList<>();
    for (Scrap stroke : strokes) {
      Sign sign =
          new Sign(List.of(stroke), owners.getOrDefault(stroke.stroke(), List.of()), stroke.box());
      while (!signs.isEmpty() && signs.get(signs.size() - 1).isOneWith(sign)) {
        sign = signs.remove(signs.size() - 1).plus(sign);
      }
      signs.add(sign);
    }
    return signs;
  }

  double height() {
    return box.height();
  }

  /** A piece of a larger figure is no letter, however small. */
  boolean mayBeLetter() {
    List<Integer> own = strokes.stream().map(Scrap::stroke).toList();
    return height() < TALLEST
        && nodes.stream().allMatch(node -> own.containsAll(node.body().strokes()))
        && box.width() <= WIDEST * height()
        && nodes.stream()
            .allMatch(
                node -> Math.max(node.box().width(), node.box().height()) < WIDEST_LOOP * height());
  }

  /** Whether it is surely no figure, known or unknown, nor the single line that may join two. */
  boolean isPlain(Ink ink) {
    List<InkSpan> all = strokes.stream().map(Scrap::span).toList();
    List<InkSpan> matched = nodes.stream().flatMap(node -> node.matched().stream()).toList();
    double rest = Spans.length(Spans.minus(all, matched), ink);
    boolean isMoreThanLine = rest > 1.25 * Paths.size(box) && box.width() > height() / 4;
    return (nodes.isEmpty() ? isMoreThanLine : rest > LEAST_PLAIN_INK * Spans.length(all, ink))
        && hasFreeEnd();
  }

  /** Whether it is a gate as narrow as a D. In a row and without wires, it is that letter. */
  boolean isLikeD() {
    return nodes.stream().anyMatch(Node::isGate) && box.width() < WIDEST_D * height();
  }

  private boolean hasFreeEnd() {
    List<Point> ends = strokes.stream().flatMap(Scrap::ends).toList();
    double gap = LEAST_FREE_END * height();
    return ends.stream()
        .anyMatch(end -> ends.stream().filter(e -> e.distanceTo(end) < gap).count() == 1);
  }

  private boolean isOneWith(Sign next) {
    Box both = box.union(next.box);
    double overlap = box.width() + next.box.width() - both.width();
    double mostGap =
        Math.max(
            MOST_STACKING_GAP * both.height(),
            both.width() < TALLEST
                ? MOST_GAP_OF_WIDTH * Math.min(box.width(), next.box.width())
                : 0);
    boolean stacked =
        overlap + SLANT * both.height() > Math.min(box.width(), next.box.width()) / 2
            && Paths.gap(box, next.box) < mostGap;
    return both.height() < TALLEST
        && strokes.size() < MOST_STROKES
        && (stacked || nodes.stream().anyMatch(next.nodes::contains));
  }

  private Sign plus(Sign next) {
    return new Sign(
        Stream.concat(strokes.stream(), next.strokes.stream()).toList(),
        Stream.concat(nodes.stream(), next.nodes.stream().filter(n -> !nodes.contains(n))).toList(),
        box.union(next.box));
  }
}
