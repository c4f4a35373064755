package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.InkSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds free-standing writing: small signs of like height, drawn one after another in a row, that
 * are not all figures. An O or a D among them is a letter too.
 */
final class Writing {
  /** In counts: 30 mm. */
  private static final double TALLEST = 300;

  // Shares of the taller of two neighbours.
  private static final double MOST_SPACE = 1.1;
  private static final double MOST_SPACE_IN_PAIR = 0.5;
  private static final double LEAST_HEIGHT = 0.45;
  private static final double TOUCHING = 0.06;

  /** The letters of a column differ in height by less than this factor. */
  private static final double MOST_LABEL_RATIO = 1.6;

  /** Of the lower of two neighbours, this share lies beside the other. */
  private static final double LEAST_ABREAST = 0.65;

  /** A sign is no figure if this share of its ink is not on one. */
  private static final double LEAST_PLAIN_INK = 0.15;

  /** A joined-up word is at most so many times as wide as it is high. */
  private static final double WIDEST = 4;

  /** A line ends on a figure within this share of its size. */
  private static final double WIRE_GAP = 0.12;

  /** Several lines may end this far away. */
  private static final double LOOSE_WIRE_GAP = 0.35;

  /** In counts: a smaller loop has no room for a caption. */
  private static final double LEAST_CAPTIONED = 150;

  /** Strokes in a row that overlap: a letter, a joined-up word or a figure. */
  private record Sign(List<Scrap> strokes, Box box) {}

  private final Ink ink;
  private final boolean isCircuit;
  private final List<Scrap> strokes;
  private final Map<Integer, List<Node>> owners = new HashMap<>();

  Writing(Ink ink, List<Scrap> strokes, Layout layout) {
    this.ink = ink;
    isCircuit = layout.isCircuit;
    this.strokes = strokes;
    for (Node node : layout.nodes) {
      for (int stroke : node.body().strokes()) {
        owners.computeIfAbsent(stroke, unused -> new ArrayList<>()).add(node);
      }
    }
  }

  /** The numbers of its strokes. */
  Set<Integer> strokes() {
    Set<Integer> writing = new HashSet<>();
    List<Sign> row = new ArrayList<>();
    List<Sign> signs = signs();
    for (Sign sign : signs) {
      if (!row.isEmpty() && isMark(sign, row.get(row.size() - 1))) {
        continue;
      }
      boolean mayBeLetter = mayBeLetter(sign);
      if (!row.isEmpty() && !(mayBeLetter && follows(sign, row.get(row.size() - 1)))) {
        addIfWord(row, writing);
        row.clear();
      }
      if (mayBeLetter) {
        row.add(sign);
      }
    }
    addIfWord(row, writing);
    for (Sign sign : signs) {
      if (isCircuit && !nodes(sign).isEmpty() && namesInput(sign, signs)) {
        sign.strokes.forEach(stroke -> writing.add(stroke.stroke()));
      }
    }
    return writing;
  }

  /**
   * An A or a D that names a circuit's input stands in a column of letters, and no wire leads in.
   */
  private boolean namesInput(Sign sign, List<Sign> signs) {
    Box box = sign.box;
    return isLeftmost(sign)
        && nodes(sign).stream().allMatch(node -> node.bubbles().isEmpty() && !hasCaption(node))
        && signs.stream()
            .anyMatch(
                other ->
                    Math.abs(other.box.left() - box.left()) < box.height()
                        && other.box.height() > box.height() / MOST_LABEL_RATIO
                        && other.box.height() < MOST_LABEL_RATIO * box.height()
                        && nodes(other).isEmpty()
                        && isPlain(other)
                        && isLeftmost(other));
  }

  private boolean isLeftmost(Sign sign) {
    Box box = sign.box;
    Box left =
        new Box(box.left() - box.height(), box.top(), box.left() - box.height() / 4, box.bottom());
    return box.height() < TALLEST
        && box.width() < 2 * box.height()
        && strokes.stream().noneMatch(stroke -> Paths.gap(stroke.box(), left) == 0);
  }

  private boolean hasCaption(Node node) {
    return strokes.stream()
        .anyMatch(
            s ->
                s.size() > node.size() / 6
                    && s.path().stream().allMatch(node::encloses)
                    && s.isBent()
                    && !node.hasInOutline(s));
  }

  private List<Sign> signs() {
    List<Sign> signs = new ArrayList<>();
    for (Scrap stroke : strokes) {
      Sign sign = new Sign(List.of(stroke), stroke.box());
      while (!signs.isEmpty() && areOne(signs.get(signs.size() - 1), sign)) {
        Sign before = signs.remove(signs.size() - 1);
        sign =
            new Sign(
                Stream.concat(before.strokes.stream(), sign.strokes.stream()).toList(),
                before.box.union(sign.box));
      }
      signs.add(sign);
    }
    return signs;
  }

  private boolean areOne(Sign a, Sign b) {
    Box both = a.box.union(b.box);
    double overlap = a.box.width() + b.box.width() - both.width();
    boolean stacked =
        overlap + TOUCHING * both.height() > Math.min(a.box.width(), b.box.width()) / 2;
    return both.height() < TALLEST
        && both.width() < WIDEST * TALLEST
        && ((stacked && Paths.gap(a.box, b.box) < 3 * TOUCHING * both.height())
            || nodes(a).stream().anyMatch(nodes(b)::contains));
  }

  /** A dot, a comma or a hyphen does not end a row. */
  private static boolean isMark(Sign sign, Sign before) {
    return Paths.size(sign.box) < LEAST_HEIGHT * before.box.height()
        && Paths.gap(sign.box, before.box) < before.box.height();
  }

  private boolean mayBeLetter(Sign sign) {
    double height = sign.box.height();
    if (height > TALLEST || sign.box.width() > WIDEST * height) {
      return false;
    }
    for (Node node : nodes(sign)) {
      if (node.box().height() > 1.3 * height
          || node.box().width() > 1.3 * height
          || !node.bubbles().isEmpty()
          || isWired(node, sign)
          || (node.size() > LEAST_CAPTIONED && hasCaption(node))) {
        return false;
      }
    }
    return true;
  }

  private boolean isWired(Node node, Sign sign) {
    double reach = WIRE_GAP * node.size();
    double looseReach = LOOSE_WIRE_GAP * node.size();
    int looseWires = 0;
    for (Scrap other : strokes) {
      if (Paths.gap(other.box(), node.box()) < looseReach && !node.hasInOutline(other)) {
        if (other.size() > node.size()
            && other.ends().anyMatch(end -> node.isNear(end, looseReach))) {
          looseWires++;
        }
        boolean isWire =
            isWire(other, sign)
                && other.ends().anyMatch(end -> node.isNear(end, reach) || node.encloses(end));
        if (isWire) {
          return true;
        }
      }
    }
    return looseWires > 1;
  }

  /** The next letter may touch a sign too, but it is neither level and straight nor long. */
  private static boolean isWire(Scrap line, Sign sign) {
    boolean isLevel = !line.isBent() && line.box().width() > 2 * line.box().height();
    return line.size() > 2 * Paths.size(sign.box)
        || (isLevel && !sign.strokes.contains(line) && line.size() > sign.box.height() / 2);
  }

  private static boolean follows(Sign sign, Sign before) {
    Box a = before.box;
    Box b = sign.box;
    double taller = Math.max(a.height(), b.height());
    double lower = Math.min(a.height(), b.height());
    double abreast = Math.min(a.bottom(), b.bottom()) - Math.max(a.top(), b.top());
    return lower > LEAST_HEIGHT * taller
        && abreast > LEAST_ABREAST * lower
        && b.right() > a.right()
        && b.left() - a.right() < MOST_SPACE * taller;
  }

  private void addIfWord(List<Sign> row, Set<Integer> writing) {
    long plain = row.stream().filter(this::isPlain).count();
    boolean isPair =
        row.size() == 2
            && Paths.gap(row.get(0).box, row.get(1).box)
                < MOST_SPACE_IN_PAIR * row.get(0).box.height();
    if ((row.size() > 2 || isPair) && 3 * plain >= row.size()) {
      row.forEach(sign -> sign.strokes.forEach(stroke -> writing.add(stroke.stroke())));
    }
  }

  /** Whether a sign is more than a figure, and more than the single line that may join two. */
  private boolean isPlain(Sign sign) {
    List<InkSpan> all = sign.strokes.stream().map(Scrap::span).toList();
    List<InkSpan> matched = nodes(sign).stream().flatMap(n -> n.matched().stream()).toList();
    double rest = Spans.length(Spans.minus(all, matched), ink);
    return matched.isEmpty()
        ? rest > 1.25 * Paths.size(sign.box) && sign.box.width() > sign.box.height() / 4
        : rest > LEAST_PLAIN_INK * Spans.length(all, ink);
  }

  private List<Node> nodes(Sign sign) {
    return sign.strokes.stream()
        .flatMap(stroke -> owners.getOrDefault(stroke.stroke(), List.of()).stream())
        .toList();
  }
}
