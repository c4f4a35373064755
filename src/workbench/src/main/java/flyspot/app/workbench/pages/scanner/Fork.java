package flyspot.app.workbench.pages.scanner;

import flyspot.recognizers.numerals.ClassificationTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A node on the way through the classification tree.
 *
 * @param taken the index of the way that was chosen
 */
record Fork(List<Way> ways, int taken) {
  /** A branch, and the digits that can be reached through it. */
  record Way(String test, String digits) {}

  static List<Fork> along(ClassificationTree tree, ClassificationTree.Walk walk) {
    List<Fork> forks = new ArrayList<>();
    ClassificationTree node = tree;
    for (ClassificationTree.Branch branch : walk.branches()) {
      forks.add(new Fork(ways(node), node.branches().indexOf(branch)));
      node = branch.next();
    }
    if (!node.branches().isEmpty()) {
      List<Way> ways = ways(node);
      ways.add(new Way("other", Objects.requireNonNullElse(node.label(), "")));
      forks.add(new Fork(ways, ways.size() - 1));
    }
    return forks;
  }

  private static List<Way> ways(ClassificationTree node) {
    List<Way> ways = new ArrayList<>();
    for (ClassificationTree.Branch branch : node.branches()) {
      String digits = labels(branch.next()).distinct().sorted().collect(Collectors.joining());
      ways.add(new Way(branch.test(), digits));
    }
    return ways;
  }

  private static Stream<String> labels(ClassificationTree node) {
    return Stream.concat(
        Stream.ofNullable(node.label()),
        node.branches().stream().flatMap(branch -> labels(branch.next())));
  }
}
