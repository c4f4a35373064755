package flyspot.recognizers.numerals.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.numerals.ClassificationTree;
import flyspot.recognizers.skeleton.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The classification tree as text and as a picture, in place of Kato's Fig. 2. */
public final class TreeView {
  private static final String REJECT = "reject";
  private static final int COLUMN = 52;
  private static final int ROW = 22;
  private static final int MARGIN = 16;

  private final Svg svg;
  private final int leastSamples;
  private final List<ClassificationTree.Branch> taken;
  private double nextRow;
  private double right;

  private TreeView(Svg svg, double top, int leastSamples, List<ClassificationTree.Branch> taken) {
    this.svg = svg;
    this.leastSamples = leastSamples;
    this.taken = taken;
    nextRow = top + ROW / 2.0;
  }

  /** One line for each branch that a share of the training samples took. */
  public static String text(ClassificationTree tree, double leastShare) {
    StringBuilder text = new StringBuilder("start\n");
    addLines(text, tree, "", leastSamples(tree, leastShare));
    return text.toString();
  }

  /** The same as a picture, with the root at the left. */
  public static String svg(ClassificationTree tree, double leastShare) {
    TreeView view = new TreeView(new Svg(), MARGIN, leastSamples(tree, leastShare), List.of());
    view.draw("start", tree, 0, false);
    return view.svg.document(view.right + MARGIN, view.nextRow + MARGIN, "Classification tree");
  }

  /** A walk in one line. */
  static String text(ClassificationTree.Walk walk) {
    StringBuilder text = new StringBuilder("start");
    walk.branches().forEach(branch -> text.append(" > ").append(branch.test()));
    String other = walk.end().branches().isEmpty() ? "" : " > other";
    return text + other + " = " + answer(walk.end());
  }

  /** Draws a walk with the branches that it passed by, and returns the lower right corner. */
  static Point draw(Svg svg, ClassificationTree tree, ClassificationTree.Walk walk, double top) {
    TreeView view = new TreeView(svg, top, Integer.MAX_VALUE, walk.branches());
    view.draw("start", tree, 0, true);
    return new Point(view.right, view.nextRow);
  }

  private static int leastSamples(ClassificationTree tree, double share) {
    return (int) Math.ceil(share * tree.samples());
  }

  private static String answer(ClassificationTree node) {
    return Objects.requireNonNullElse(node.label(), REJECT);
  }

  private static List<ClassificationTree.Branch> common(ClassificationTree node, int leastSamples) {
    return node.branches().stream().filter(b -> b.next().samples() >= leastSamples).toList();
  }

  // Where branches are left out, the answers that lie behind them.
  private static String answers(ClassificationTree node) {
    if (node.branches().isEmpty()) {
      return answer(node);
    }
    SortedSet<String> labels = new TreeSet<>();
    collect(node, labels);
    return "… " + String.join(" ", labels);
  }

  private static void collect(ClassificationTree node, Set<String> labels) {
    Optional.ofNullable(node.label()).ifPresent(labels::add);
    node.branches().forEach(branch -> collect(branch.next(), labels));
  }

  private static void addLines(
      StringBuilder text, ClassificationTree node, String indent, int least) {
    for (ClassificationTree.Branch branch : common(node, least)) {
      ClassificationTree next = branch.next();
      String outcome = common(next, least).isEmpty() ? " = " + answers(next) : "";
      text.append(indent + "├ " + branch.test() + outcome + "  [" + next.samples() + "]\n");
      addLines(text, next, indent + "│ ", least);
    }
    if (!common(node, least).isEmpty()) {
      boolean isWhole = common(node, least).size() == node.branches().size();
      text.append(indent + "└ other = " + (isWhole ? answer(node) : "…") + "\n");
    }
  }

  // Returns the height at which the node is drawn.
  @SuppressWarnings("ReferenceEquality") // Equal branches may hang at several places.
  private double draw(String test, ClassificationTree node, int depth, boolean onWalk) {
    double x = MARGIN + COLUMN * depth;
    List<Double> rows = new ArrayList<>();
    double walkRow = -1;
    for (ClassificationTree.Branch branch : onWalk ? node.branches() : common(node, leastSamples)) {
      boolean isTaken = onWalk && depth < taken.size() && taken.get(depth) == branch;
      rows.add(draw(branch.test(), branch.next(), depth + 1, isTaken));
      walkRow = isTaken ? rows.get(rows.size() - 1) : walkRow;
    }
    if (onWalk && walkRow < 0 && !rows.isEmpty()) {
      walkRow = draw("other", new ClassificationTree(node.label(), 0, List.of()), depth + 1, true);
      rows.add(walkRow);
    }
    double y = rows.isEmpty() ? nextRow : (rows.get(0) + rows.get(rows.size() - 1)) / 2;
    rows.forEach(row -> link(x, y, row, false));
    if (walkRow >= 0) {
      link(x, y, walkRow, true);
    }
    svg.rect(x, y - 9, COLUMN - 12, 18, "rx", 4, "fill", onWalk ? Svg.BLUE : "#eef1f4");
    svg.text(
        x + (COLUMN - 12) / 2.0,
        y + 4,
        test,
        "text-anchor",
        "middle",
        "font-size",
        12,
        "fill",
        onWalk ? "#fff" : Svg.BLACK);
    if (rows.isEmpty()) {
      String answers = answers(node);
      svg.text(
          x + COLUMN - 6,
          y + 5,
          answers,
          "font-weight",
          node.branches().isEmpty() ? "bold" : "normal");
      right = Math.max(right, x + COLUMN + 8 * answers.length());
      nextRow += ROW;
    }
    return y;
  }

  private void link(double x, double fromY, double toY, boolean isTaken) {
    String path = Text.format("M%.0f %.1fh6V%.1fh6", x + COLUMN - 12, fromY, toY);
    svg.add(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        isTaken ? Svg.BLUE : Svg.GREY,
        "stroke-width",
        isTaken ? 3 : 1.5);
  }
}
