package flyspot.recognizers.numerals.internal.training;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.numerals.ClassificationTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Learns the tree that has the least sum of training errors and a price for each node. A branch
 * asks for h only where that pays for the further nodes.
 */
public final class TreeGrower {
  private static final int DEEPEST = 20;

  // A leaf rejects unless this share of its samples agree.
  private static final double LEAST_AGREEMENT = 0.45;
  // Past this many choices on one path, trying both ways costs more time than it gains.
  private static final int MOST_H_TESTS = 4;
  private static final int END = -1;
  private static final int H_VALUES = 8;

  private final List<String> labels;
  private final double nodePrice;

  /** All samples that have one sequence; a step is the kind times {@link #H_VALUES} plus h. */
  private static final class Tally {
    private final String steps;
    private final int[] counts;

    Tally(String steps, int[] counts) {
      this.steps = steps;
      this.counts = counts;
    }

    int kindAt(int depth) {
      return depth < steps.length() ? steps.charAt(depth) / H_VALUES : END;
    }
  }

  private record Grown(ClassificationTree tree, double cost) {}

  private record Fork(List<ClassificationTree.Branch> branches, List<Tally> left, double gain) {}

  private TreeGrower(List<String> labels, double nodePrice) {
    this.labels = labels;
    this.nodePrice = nodePrice;
  }

  /** A sequence in the compact form that the grower takes. */
  static String steps(List<ExtremalPoint> events) {
    StringBuilder steps = new StringBuilder();
    for (ExtremalPoint point : ClassificationTree.sequence(events)) {
      steps.append((char) (point.kind().ordinal() * H_VALUES + Math.min(point.h(), H_VALUES - 1)));
    }
    return steps.toString();
  }

  public static ClassificationTree grow(
      List<Example> samples, List<String> labels, double nodePrice) {
    Map<String, int[]> counts = new TreeMap<>();
    for (Example sample : samples) {
      counts
          .computeIfAbsent(sample.steps(), s -> new int[labels.size()])[
          labels.indexOf(sample.label())]++;
    }
    List<Tally> tallies = new ArrayList<>();
    counts.forEach((steps, byLabel) -> tallies.add(new Tally(steps, byLabel)));
    return new TreeGrower(labels, nodePrice).grow(tallies, 0, 0).tree;
  }

  private Grown grow(List<Tally> tallies, int depth, int testsOfH) {
    int[] counts = sum(tallies);
    int total = Arrays.stream(counts).sum();
    Grown leaf = leaf(counts);
    if (leaf.cost <= nodePrice || depth == DEEPEST || tallies.size() == 1) {
      return leaf;
    }
    List<ClassificationTree.Branch> branches = new ArrayList<>();
    List<Tally> left = new ArrayList<>();
    double cost = 0;
    for (Map.Entry<Integer, List<Tally>> group :
        grouped(tallies, t -> t.kindAt(depth)).entrySet()) {
      Fork fork = bestFork(group.getKey(), group.getValue(), depth, testsOfH);
      branches.addAll(fork.branches);
      left.addAll(fork.left);
      cost += Arrays.stream(sum(group.getValue())).sum() - fork.gain;
    }
    // What no branch was worth growing for gets the node's own answer.
    int[] leftCounts = sum(left);
    Grown rest = leaf(leftCounts);
    cost -= Arrays.stream(leftCounts).sum() - rest.cost;
    return cost < leaf.cost
        ? new Grown(new ClassificationTree(rest.tree.label(), total, branches), cost)
        : leaf;
  }

  private Fork bestFork(int kind, List<Tally> tallies, int depth, int testsOfH) {
    Fork byKind = fork(kind, Map.of(ClassificationTree.ANY_H, tallies), depth, testsOfH);
    if (kind == END || testsOfH == MOST_H_TESTS) {
      return byKind;
    }
    Map<Integer, List<Tally>> byH = grouped(tallies, t -> t.steps.charAt(depth) % H_VALUES);
    Fork withH = byH.size() == 1 ? byKind : fork(kind, byH, depth, testsOfH + 1);
    return withH.gain > byKind.gain ? withH : byKind;
  }

  // The gain is the samples read correctly, less the price of the nodes.
  private Fork fork(int kind, Map<Integer, List<Tally>> groups, int depth, int testsOfH) {
    List<ClassificationTree.Branch> branches = new ArrayList<>();
    List<Tally> left = new ArrayList<>();
    double gain = 0;
    for (Map.Entry<Integer, List<Tally>> group : groups.entrySet()) {
      List<Tally> tallies = group.getValue();
      Grown child = kind == END ? leaf(sum(tallies)) : grow(tallies, depth + 1, testsOfH);
      double childGain = child.tree.samples() - child.cost - nodePrice;
      if (childGain > 0) {
        ExtremalPoint.Kind tested = kind == END ? null : ExtremalPoint.Kind.values()[kind];
        branches.add(new ClassificationTree.Branch(tested, group.getKey(), child.tree));
        gain += childGain;
      } else {
        left.addAll(tallies);
      }
    }
    return new Fork(branches, left, gain);
  }

  private Grown leaf(int[] counts) {
    int best = 0;
    int total = 0;
    for (int i = 0; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
      total += counts[i];
    }
    boolean rejects = total == 0 || counts[best] < LEAST_AGREEMENT * total;
    return new Grown(
        new ClassificationTree(rejects ? null : labels.get(best), total, List.of()),
        rejects ? total : total - counts[best]);
  }

  private int[] sum(List<Tally> tallies) {
    int[] sum = new int[labels.size()];
    for (Tally tally : tallies) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += tally.counts[i];
      }
    }
    return sum;
  }

  private static Map<Integer, List<Tally>> grouped(
      List<Tally> tallies, Function<Tally, Integer> key) {
    return tallies.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }
}
