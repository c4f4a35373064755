package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which a fitted form differs from a pattern.
 *
 * @param mesh the distance of the preselection
 * @param strayEnds ends of the skeleton where no stroke ends or bends
 * @param lostEnds ends of strokes where the skeleton has no feature point
 * @param reversal see {@link Proportions}
 */
record Mismatch(
    double mesh,
    double strain,
    double missing,
    double unexplained,
    double strayCells,
    double imbalance,
    double strayEnds,
    double lostEnds,
    double reversal) {
  private static final double HALF_MISSED_CELLS = 5;
  private static final double BEND_DEGREES = 50;

  /** A pattern in the normalized box: its pieces, its ends, and all of its feature points. */
  record Written(Pieces pieces, List<Point> ends, List<Point> points) {}

  static Mismatch of(double mesh, List<List<Point>> standard, ElasticMatch match, Written written) {
    Leftovers leftovers = new Leftovers(match, written.pieces());
    List<List<Point>> fitted = match.fitted();
    List<Point> ends = new ArrayList<>();
    List<Point> endsAndBends = new ArrayList<>();
    for (List<Point> line : fitted) {
      ends.add(line.get(0));
      ends.add(Lines.last(line));
      for (int i = 1; i + 1 < line.size(); i++) {
        if (Lines.turn(line.get(i - 1), line.get(i), line.get(i + 1)) > BEND_DEGREES) {
          endsAndBends.add(line.get(i));
        }
      }
    }
    endsAndBends.addAll(ends);
    return new Mismatch(
        mesh,
        match.strain(),
        leftovers.missing(),
        leftovers.unexplained(),
        leftovers.strayCells(),
        leftovers.imbalance(),
        unmatched(written.ends(), endsAndBends),
        unmatched(ends, written.points()),
        Proportions.reversal(standard, fitted));
  }

  /**
   * The weighted sum. The weights are rounded from a logistic regression that tells the right kanji
   * from the other candidates, for distorted copies of the Tomoe training set. That of the reversal
   * is raised, because few kanji there depend on it.
   */
  double cost() {
    return 11 * mesh
        + 0.1 * strain
        + 17 * missing
        + 20 * unexplained
        + 0.23 * strayCells
        + 10.5 * imbalance
        + 0.96 * strayEnds
        + 0.24 * lostEnds
        + 6 * reversal;
  }

  private static double unmatched(List<Point> points, List<Point> partners) {
    double count = 0;
    for (Point point : points) {
      double nearest = KanjiRecognizer.FRAME_SIZE;
      for (Point partner : partners) {
        nearest = Math.min(nearest, point.distanceTo(partner));
      }
      count += nearest * nearest / (nearest * nearest + HALF_MISSED_CELLS * HALF_MISSED_CELLS);
    }
    return count;
  }
}
