package flyspot.app.numerals;

import flyspot.recognizers.numerals.ClassificationTree;

/**
 * The classification tree as text and as a picture.
 *
 * @deprecated Use {@link NumeralExplanation} to show a path through the tree, and {@code flyspot
 *     tree} for all of it.
 */
@Deprecated
public final class TreeView {
  private TreeView() {}

  /** One line for each branch that a share of the training samples took. */
  public static String text(ClassificationTree tree, double leastShare) {
    return flyspot.recognizers.numerals.internal.pictures.TreeView.text(tree, leastShare);
  }

  /** The same as a picture, with the root at the left. */
  public static String svg(ClassificationTree tree, double leastShare) {
    return flyspot.recognizers.numerals.internal.pictures.TreeView.svg(tree, leastShare);
  }
}
