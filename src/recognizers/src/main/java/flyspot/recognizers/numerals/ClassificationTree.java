package flyspot.recognizers.numerals;

import flyspot.kernel.ExtremalPoint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Kato's first stage (section 2.1): the order of the extremal points leads from the root to a leaf,
 * often before the last point has come. Every node is a tree itself.
 *
 * @param label the answer of a leaf, or of a node when none of its branches fits; null rejects
 * @param samples how many training samples came here
 * @param branches tried in order; none for a leaf
 */
public record ClassificationTree(@Nullable String label, int samples, List<Branch> branches) {
  /** The h of a branch that takes any identification number. */
  public static final int ANY_H = -1;

  /**
   * A test of the next extremal point.
   *
   * @param kind of the point, or null for the end of the sequence
   * @param h its identification number, or {@link #ANY_H}
   * @param next where the branch leads
   */
  public record Branch(ExtremalPoint.@Nullable Kind kind, int h, ClassificationTree next) {
    /** As the paper writes it, such as {@code W} or {@code W(1)}; or {@code end}. */
    public String test() {
      return kind == null ? "end" : h == ANY_H ? kind.name() : kind + "(" + h + ")";
    }

    boolean takes(@Nullable ExtremalPoint point) {
      return point == null ? kind == null : kind == point.kind() && (h == ANY_H || h == point.h());
    }
  }

  /**
   * A way through the tree.
   *
   * @param branches those taken, one for each point that was looked at
   * @param end the node that gave the answer
   */
  public record Walk(List<Branch> branches, ClassificationTree end) {}

  public ClassificationTree {
    branches = List.copyOf(branches);
  }

  /** The events that the paper calls extremal points: all but V. */
  public static List<ExtremalPoint> sequence(List<ExtremalPoint> events) {
    return events.stream().filter(event -> event.kind() != ExtremalPoint.Kind.V).toList();
  }

  /** Follows the detector's events as far as branches fit. */
  public Walk walk(List<ExtremalPoint> events) {
    Iterator<ExtremalPoint> points = sequence(events).iterator();
    List<Branch> taken = new ArrayList<>();
    ClassificationTree node = this;
    while (true) {
      ExtremalPoint point = points.hasNext() ? points.next() : null;
      Optional<Branch> branch = node.branches.stream().filter(b -> b.takes(point)).findFirst();
      if (branch.isEmpty()) {
        return new Walk(taken, node);
      }
      taken.add(branch.get());
      node = branch.get().next;
    }
  }

  /** The number of nodes, leaves included. */
  public int size() {
    return 1 + branches.stream().mapToInt(branch -> branch.next.size()).sum();
  }
}
