package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds free-standing writing: small signs of like height, drawn one after another in a row, that
 * are not all figures. An O or a D among them is a letter too, unless lines from outside end on it.
 */
final class Writing {
  // Shares of the taller of two neighbours.
  private static final double MOST_SPACE = 1.3;
  private static final double MOST_SPACE_IN_PAIR = 0.5;
  private static final double LEAST_HEIGHT = 0.38;

  /** Of the lower of two neighbours, this share lies beside the other. */
  private static final double LEAST_ABREAST = 0.55;

  /** In a word, at least one sign in so many is plainly no figure. */
  private static final int SIGNS_PER_PLAIN = 6;

  /** The letters of a column differ in height by less than this factor. */
  private static final double MOST_LABEL_RATIO = 1.6;

  // One line ends on a figure within the first share of its size, or two within the second.
  private static final double WIRE_GAP = 0.12;
  private static final double LOOSE_WIRE_GAP = 0.35;

  /** A letter between two others is not so many times as wide as it is high. */
  private static final double LEAST_FLATNESS = 1.7;

  /** In counts: a smaller loop has no room for a caption. */
  private static final double LEAST_CAPTIONED = 150;

  private final Ink ink;
  private final List<Scrap> strokes;
  private final Layout layout;
  private final List<Sign> signs;

  Writing(Ink ink, List<Scrap> strokes, Layout layout) {
    this.ink = ink;
    this.strokes = strokes;
    this.layout = layout;
    signs = Sign.all(strokes, layout.nodes);
  }

  /** The numbers of its strokes. */
  Set<Integer> strokes() {
    List<Sign> letters = new ArrayList<>(lettersAmong(signs));
    if (layout.isCircuit) {
      letters.addAll(inputNames());
    }
    return numbers(letters);
  }

  private List<Sign> lettersAmong(List<Sign> inOrder) {
    List<Sign> letters = new ArrayList<>();
    List<Sign> row = new ArrayList<>();
    List<Sign> marks = new ArrayList<>();
    for (Sign sign : inOrder) {
      if (!row.isEmpty() && isMark(sign, row, marks)) {
        marks.add(sign);
        continue;
      }
      if (!row.isEmpty() && !(sign.mayBeLetter() && follows(sign, row))) {
        letters.addAll(lettersIn(row, marks));
        row.clear();
        marks.clear();
      }
      if (sign.mayBeLetter()) {
        row.add(sign);
      }
    }
    letters.addAll(lettersIn(row, marks));
    return letters;
  }

  private static Set<Integer> numbers(List<Sign> signs) {
    return signs.stream()
        .flatMap(sign -> sign.strokes().stream())
        .map(Scrap::stroke)
        .collect(Collectors.toSet());
  }

  /**
   * A dot, a comma or a hyphen does not end a row. Nor does small writing that runs on from one.
   */
  private static boolean isMark(Sign sign, List<Sign> row, List<Sign> marks) {
    Sign before = row.get(row.size() - 1);
    boolean isSmall =
        Paths.size(sign.box()) < LEAST_HEIGHT * before.height()
            && Paths.gap(sign.box(), before.box()) < before.height();
    return isSmall
        || (!marks.isEmpty() && sign.mayBeLetter() && follows(sign, marks) && !follows(sign, row));
  }

  /** A small letter between tall ones is measured against either of the last two. */
  private static boolean follows(Sign sign, List<Sign> row) {
    Box last = row.get(row.size() - 1).box();
    Box both = last.union(row.get(Math.max(0, row.size() - 2)).box());
    return follows(sign.box(), last) || follows(sign.box(), both);
  }

  private static boolean follows(Box box, Box before) {
    double taller = Math.max(before.height(), box.height());
    double lower = Math.min(before.height(), box.height());
    double abreast = Math.min(before.bottom(), box.bottom()) - Math.max(before.top(), box.top());
    return lower > LEAST_HEIGHT * taller
        && abreast > LEAST_ABREAST * lower
        && box.right() > before.right()
        && box.left() - before.right() < MOST_SPACE * taller;
  }

  /** What seemed to be the marks of a row that is no word may be a figure's small caption. */
  private List<Sign> lettersIn(List<Sign> row, List<Sign> marks) {
    List<Sign> word = wordIn(row);
    if (word.isEmpty()) {
      return marks.isEmpty() ? List.of() : lettersAmong(marks);
    }
    return Stream.concat(word.stream(), marks.stream()).toList();
  }

  private List<Sign> wordIn(List<Sign> row) {
    if (row.stream().noneMatch(this::speaksForWord)) {
      return List.of();
    }
    Set<Integer> own = numbers(row);
    List<Sign> letters =
        row.stream().filter(sign -> sign.nodes().stream().noneMatch(n -> isInUse(n, own))).toList();
    long plain = letters.stream().filter(this::speaksForWord).count();
    boolean isPair =
        letters.size() == 2
            && !isFigureWithLine(letters.get(0), letters.get(1))
            && Paths.gap(letters.get(0).box(), letters.get(1).box())
                < MOST_SPACE_IN_PAIR * letters.get(0).height();
    boolean isWord = (letters.size() > 2 || isPair) && SIGNS_PER_PLAIN * plain >= letters.size();
    return isWord ? letters : List.of();
  }

  private boolean speaksForWord(Sign sign) {
    return sign.isLikeD() || sign.isPlain(ink);
  }

  private static boolean isFigureWithLine(Sign a, Sign b) {
    Sign other = a.nodes().isEmpty() ? a : b;
    return a.nodes().isEmpty() != b.nodes().isEmpty()
        && other.strokes().stream().noneMatch(Scrap::isBent)
        && other.strokes().size() == 1;
  }

  /** Whether a figure has a caption, or lines end on it. One of its row may be the next letter. */
  private boolean isInUse(Node node, Set<Integer> row) {
    double size = node.size();
    int wires = 0;
    for (Scrap line : strokes) {
      if (Paths.gap(line.box(), node.box()) < LOOSE_WIRE_GAP * size
          && line.size() > size / 3
          && !node.hasInOutline(line)) {
        boolean touches =
            line.ends().anyMatch(end -> node.isNear(end, WIRE_GAP * size) || node.encloses(end));
        boolean isOutsider = !row.contains(line.stroke());
        if (touches && (isOutsider || leadsOffSideways(line, node))) {
          return true;
        }
        if (runsToOther(line, node)) {
          return true;
        }
        boolean isLoose = line.ends().anyMatch(end -> node.isNear(end, LOOSE_WIRE_GAP * size));
        wires += (isOutsider ? isLoose : touches && runsLevelFrom(node, line)) ? 1 : 0;
      }
    }
    return wires > 1 || (size > LEAST_CAPTIONED && hasCaption(node));
  }

  /** Whether a flat stroke reaches from a figure to another. Its ends may be barbs. */
  private boolean runsToOther(Scrap line, Node node) {
    return line.box().width() > LEAST_FLATNESS * line.box().height()
        && reaches(line, node)
        && layout.nodes.stream()
            .anyMatch(other -> reaches(line, other) && !other.found().equals(node.found()));
  }

  private static boolean reaches(Scrap line, Node node) {
    double gap = WIRE_GAP * node.size();
    return Paths.gap(line.box(), node.box()) < gap
        && !node.hasInOutline(line)
        && line.path().stream().anyMatch(point -> node.isNear(point, gap));
  }

  /** The bar of a T before an O is level too, but at the top. */
  private static boolean leadsOffSideways(Scrap line, Node node) {
    double offCentre = Math.abs(Outlines.centre(line.box()).y() - node.body().centre().y());
    return line.box().width() > node.box().width()
        && offCentre < node.box().height() / 4
        && runsLevelFrom(node, line);
  }

  private static boolean runsLevelFrom(Node node, Scrap line) {
    Point centre = node.body().centre();
    List<Point> path = line.path();
    if (centre.distanceTo(Paths.last(path)) < centre.distanceTo(path.get(0))) {
      path = Outlines.reversed(path);
    }
    Box start = Outlines.box(Outlines.part(path, 0, node.size() / 3));
    return start.width() > 3 * start.height() && !node.encloses(Paths.last(path));
  }

  private boolean hasCaption(Node node) {
    return strokes.stream()
        .filter(stroke -> stroke.path().stream().allMatch(node::encloses))
        .anyMatch(s -> s.size() > node.size() / 10 && s.isBent() && !node.hasInOutline(s));
  }

  /** An A or a D that names an input stands in a column of letters, and no wire leads into it. */
  private List<Sign> inputNames() {
    List<Sign> plain =
        signs.stream().filter(s -> s.nodes().isEmpty() && s.isPlain(ink) && isLeftmost(s)).toList();
    return signs.stream()
        .filter(sign -> !sign.nodes().isEmpty() && plain.stream().anyMatch(p -> inColumn(sign, p)))
        .filter(sign -> isLeftmost(sign) && sign.nodes().stream().noneMatch(this::hasCaption))
        .toList();
  }

  private static boolean inColumn(Sign a, Sign b) {
    return Math.abs(a.box().left() - b.box().left()) < a.height()
        && Math.max(a.height(), b.height()) < MOST_LABEL_RATIO * Math.min(a.height(), b.height());
  }

  private boolean isLeftmost(Sign sign) {
    Box box = sign.box();
    Box left =
        new Box(box.left() - box.height(), box.top(), box.left() - box.height() / 4, box.bottom());
    return sign.mayBeLetter() && strokes.stream().noneMatch(s -> Paths.gap(s.box(), left) == 0);
  }
}
