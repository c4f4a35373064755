package flyspot.recognizers.kanji.internal.paper;

import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.FeaturePoint.Kind;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Meeting;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one traced line for each stroke so that the set best meets the four conditions of section
 * 4.4. It adds the strokes from the longest down and keeps only the best few sets at each step, so
 * its work is bounded whatever the pattern.
 */
final class StructureSearch {
  private static final int SETS_KEPT = 6;
  private static final double MOST_SHARED_CELLS = 18;
  private static final double MOST_SHARED = 0.7;
  private static final double SPLIT_CROSSING_CELLS = 12;
  private static final double COVERAGE_WEIGHT = 2;

  private enum Relation {
    JOINED,
    CROSSED,
    MAY_CROSS
  }

  private final StandardForm form;
  private final PresentedPattern pattern;
  private final @Nullable Relation[][] relations;
  private final double conditionCount;

  /**
   * The final matching.
   *
   * @param conditions the share met of: each join, each crossing, and a line of its own for each
   *     stroke; less one for each crossing that should not be or is used too often
   * @param coverage the share of the skeleton that the lines run along
   */
  record Choice(List<Trace> lines, double conditions, double coverage) {}

  /** The lines of some strokes, by the stroke's index. */
  private static final class LineSet {
    final @Nullable Trace[] lines;
    final BitSet covered;
    final int conditionsMet;
    final double worth;

    LineSet(@Nullable Trace[] lines, BitSet covered, int conditionsMet, double worth) {
      this.lines = lines;
      this.covered = covered;
      this.conditionsMet = conditionsMet;
      this.worth = worth;
    }
  }

  StructureSearch(StandardForm form, PresentedPattern pattern) {
    this.form = form;
    this.pattern = pattern;
    int strokes = form.strokes().size();
    conditionCount = strokes + form.joins().size() + form.crossings().size();
    relations = new Relation[strokes][strokes];
    for (Pair pair : form.mayCross()) {
      relate(pair.first(), pair.second(), Relation.MAY_CROSS);
    }
    for (Meeting crossing : form.crossings()) {
      relate(crossing.first(), crossing.second(), Relation.CROSSED);
    }
    for (Meeting join : form.joins()) {
      relate(join.first(), join.second(), Relation.JOINED);
    }
  }

  private void relate(int first, int second, Relation relation) {
    relations[first][second] = relation;
    relations[second][first] = relation;
  }

  /** The best set from the candidates for each stroke. A stroke may be left without a line. */
  Choice best(List<List<Trace>> candidates) {
    List<LineSet> sets = List.of(new LineSet(new Trace[candidates.size()], new BitSet(), 0, 0));
    for (int stroke : longestFirst()) {
      List<LineSet> next = new ArrayList<>(sets);
      for (LineSet set : sets) {
        for (Trace line : candidates.get(stroke)) {
          extend(set, stroke, line, next);
        }
      }
      next.sort(Comparator.comparingDouble(set -> -set.worth));
      sets = next.subList(0, Math.min(SETS_KEPT, next.size()));
    }
    LineSet best = sets.get(0);
    List<Trace> lines = Arrays.stream(best.lines).filter(Objects::nonNull).toList();
    return new Choice(lines, best.conditionsMet / conditionCount, coverage(best.covered));
  }

  private List<Integer> longestFirst() {
    return IntStream.range(0, relations.length)
        .boxed()
        .sorted(Comparator.comparingInt(stroke -> -form.strokes().get(stroke).length()))
        .toList();
  }

  private void extend(LineSet set, int stroke, Trace line, List<LineSet> extended) {
    int met = set.conditionsMet + 1;
    for (int other = 0; other < set.lines.length; other++) {
      Trace otherLine = set.lines[other];
      if (otherLine != null && line.passed().intersects(otherLine.passed())) {
        if (sharesLine(line, otherLine)) {
          return;
        }
        met += judge(relations[stroke][other], line, otherLine);
      }
    }
    @Nullable Trace[] lines = set.lines.clone();
    lines[stroke] = line;
    met -= overusesCrossing(line, lines) ? 1 : 0;
    BitSet covered = (BitSet) set.covered.clone();
    covered.or(line.covered());
    extended.add(
        new LineSet(
            lines, covered, met, met / conditionCount + COVERAGE_WEIGHT * coverage(covered)));
  }

  // Conditions 1 and 2, for lines that pass a common point. A touch counts as a crossing.
  private int judge(@Nullable Relation relation, Trace line, Trace other) {
    if (relation == null) {
      return line.passedThrough().intersects(other.passedThrough()) ? -1 : 0;
    }
    return switch (relation) {
      case JOINED ->
          pattern.coincide(line.to(), other.from()) || pattern.coincide(line.from(), other.to())
              ? 1
              : 0;
      case CROSSED -> 1;
      case MAY_CROSS -> 0;
    };
  }

  // Condition 3. Lines that only cross or touch share a few cells too.
  private static boolean sharesLine(Trace line, Trace other) {
    BitSet shared = (BitSet) line.covered().clone();
    shared.and(other.covered());
    int shorter = Math.min(line.covered().cardinality(), other.covered().cardinality());
    return shared.cardinality() > Math.min(MOST_SHARED_CELLS, MOST_SHARED * shorter);
  }

  // Condition 4: no more lines through a crossing than half its degree.
  private boolean overusesCrossing(Trace line, @Nullable Trace[] lines) {
    BitSet through = line.passedThrough();
    for (int point = through.nextSetBit(0); point >= 0; point = through.nextSetBit(point + 1)) {
      int users = 0;
      for (Trace other : lines) {
        users += other != null && other.passedThrough().get(point) ? 1 : 0;
      }
      if (users > 1 && 2 * users > degreeMerged(point, line)) {
        return true;
      }
    }
    return false;
  }

  // A block may be replaced by a merged block, or be merged now with the other half of its pair.
  private int degreeMerged(int point, Trace line) {
    FeaturePoint block = pattern.points().get(point);
    int degree = Math.max(2, block.degree());
    BitSet passed = line.passed();
    for (int other = passed.nextSetBit(0); other >= 0; other = passed.nextSetBit(other + 1)) {
      FeaturePoint near = pattern.points().get(other);
      if (other != point && near.at().distanceTo(block.at()) <= SPLIT_CROSSING_CELLS) {
        degree =
            Math.max(
                degree,
                near.kind() == Kind.CROSSING ? block.degree() + near.degree() - 2 : near.degree());
      }
    }
    return degree;
  }

  private double coverage(BitSet covered) {
    return covered.cardinality() / (double) pattern.cellCount();
  }
}
