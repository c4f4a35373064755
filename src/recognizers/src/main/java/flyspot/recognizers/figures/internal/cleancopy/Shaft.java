package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;

/** A connector while it is being put together. All work is on its last point; flip it for more. */
final class Shaft {
  private static final double REVERSAL_DEGREES = 105;
  private static final double HEAD_OF_SHAFT = 0.7;
  private static final double LEAST_HEAD_OF_LIMIT = 0.12;
  private static final double MOST_WINDING = 2.2;
  private static final double MOST_TOTAL_TURN_DEGREES = 450;

  final List<Scrap> scraps = new ArrayList<>();
  List<Point> path;
  boolean headAtEnd;
  boolean headAtStart;

  /** Splits off heads and hooks that were drawn without lifting the pen. */
  Shaft(Scrap scrap, double largestHead) {
    scraps.add(scrap);
    path = scrap.path();
    for (int end = 0; end < 2; end++) {
      cutHead(largestHead);
      flip();
    }
  }

  void flip() {
    path = Outlines.reversed(path);
    boolean wasAtEnd = headAtEnd;
    headAtEnd = headAtStart;
    headAtStart = wasAtEnd;
  }

  Point tip() {
    return path.get(path.size() - 1);
  }

  /** The point some way back from the tip. */
  Point behindTip(double distance) {
    return Outlines.part(path, Math.max(0, length() - distance), length()).get(0);
  }

  double length() {
    return Outlines.length(path);
  }

  /** Whether it runs on as a line does, and does not curl like a letter. */
  boolean isLine() {
    double total = 0;
    for (int i = 2; i < path.size(); i++) {
      double turn = Outlines.turnDegrees(path.get(i - 2), path.get(i - 1), path.get(i));
      if (turn > REVERSAL_DEGREES + 20) {
        return false;
      }
      total += turn;
    }
    return length() > 0
        && total < MOST_TOTAL_TURN_DEGREES
        && length() < MOST_WINDING * scraps.get(0).size();
  }

  /** Goes on along another, from its first point. */
  void append(Shaft other) {
    List<Point> longer = new ArrayList<>(path);
    longer.addAll(other.path);
    path = longer;
    headAtEnd = other.headAtEnd;
    scraps.addAll(other.scraps);
  }

  private void cutHead(double largestHead) {
    for (int i = 1; i + 1 < path.size(); i++) {
      Point corner = path.get(i);
      List<Point> rest = path.subList(i, path.size());
      double reach = rest.stream().mapToDouble(corner::distanceTo).max().orElse(0);
      double before = Outlines.length(path.subList(0, i + 1));
      double turn = Outlines.turnDegrees(path.get(i - 1), corner, path.get(i + 1));
      boolean bendsBack = turn > REVERSAL_DEGREES || Outlines.length(rest) > 1.8 * reach;
      if (bendsBack && reach < Math.min(largestHead, HEAD_OF_SHAFT * before)) {
        headAtEnd = reach > LEAST_HEAD_OF_LIMIT * largestHead && rest.size() > 2;
        path = path.subList(0, i + 1);
        return;
      }
    }
  }
}
