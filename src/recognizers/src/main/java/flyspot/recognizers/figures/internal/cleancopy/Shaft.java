package flyspot.recognizers.figures.internal.cleancopy;

import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Outlines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A connector while it is being put together. All work is on its last point; flip it for more. */
final class Shaft {
  private static final double REVERSAL_DEGREES = 105;
  private static final double LEAST_HEAD_TURN_DEGREES = 45;
  private static final double HEAD_OF_SHAFT = 0.7;
  private static final double LEAST_ZIGZAG_DEGREES = 60;
  private static final double MOST_WINDING = 2.2;
  private static final double MOST_TOTAL_TURN_DEGREES = 450;

  /** A long wire may turn once more for each so many largest heads of its length. */
  private static final double HEADS_PER_TURN = 2;

  /** One end of the line. */
  static final class End {
    /** What the pen drew from here without lifting: a head, a hook, or nothing. */
    List<Point> curl = List.of();

    @Nullable Head head;

    /** The head's own strokes. */
    List<Scrap> headInk = List.of();
  }

  final List<Scrap> scraps = new ArrayList<>();
  List<Point> path;
  End start = new End();
  End end = new End();
  private final double largestHead;

  /** Splits off heads and hooks that were drawn without lifting the pen. */
  Shaft(Scrap scrap, double largestHead) {
    this.largestHead = largestHead;
    scraps.add(scrap);
    path = scrap.path();
    for (int side = 0; side < 2; side++) {
      cutCurl();
      flip();
    }
  }

  void flip() {
    path = Outlines.reversed(path);
    End was = end;
    end = start;
    start = was;
  }

  Point tip() {
    return Paths.last(path);
  }

  /** The point some way back from the tip. */
  Point behindTip(double distance) {
    return Outlines.part(path, Math.max(0, length() - distance), length()).get(0);
  }

  double length() {
    return Outlines.length(path);
  }

  boolean hasHead() {
    return start.head != null || end.head != null;
  }

  boolean hasTwoHeads() {
    return start.head != null && end.head != null;
  }

  /** Whether it turns sharply more than once within some way of its tip. */
  boolean zigzagsBeforeTip(double distance) {
    List<Point> last = Outlines.part(path, Math.max(0, length() - distance), length());
    return IntStream.range(2, last.size())
            .filter(
                i ->
                    Outlines.turnDegrees(last.get(i - 2), last.get(i - 1), last.get(i))
                        > LEAST_ZIGZAG_DEGREES)
            .count()
        > 1;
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
        && total < Math.max(MOST_TOTAL_TURN_DEGREES, 90 * length() / (HEADS_PER_TURN * largestHead))
        && length() < MOST_WINDING * scraps.get(0).size();
  }

  /** Goes on along another, from its first point. */
  void append(Shaft other) {
    List<Point> longer = new ArrayList<>(path);
    longer.addAll(other.path);
    path = longer;
    end = other.end;
    scraps.addAll(other.scraps);
  }

  /** Takes the ink of its heads, and runs on to their apexes. */
  void takeHeads() {
    for (int side = 0; side < 2; side++) {
      scraps.addAll(end.headInk);
      if (end.head != null) {
        reachApex(end.head);
      }
      flip();
    }
  }

  private void reachApex(Head head) {
    Point behind = behindTip(head.size());
    double ahead = Paths.seen(head.apex(), tip(), Outlines.headingDegrees(behind, tip())).x();
    if (ahead > 0 && behind.distanceTo(tip()) > 0) {
      Point apex = Outlines.between(behind, tip(), 1 + ahead / behind.distanceTo(tip()));
      path = Stream.concat(path.stream(), Stream.of(apex)).toList();
    }
  }

  /** Whether the pen goes on from a corner, turns back, and then stays near that tip. */
  private static boolean isElbowBeforeHead(List<Point> rest) {
    for (int i = 1; i + 1 < rest.size(); i++) {
      Point tip = rest.get(i);
      if (Outlines.turnDegrees(rest.get(i - 1), tip, rest.get(i + 1)) > REVERSAL_DEGREES) {
        double most = HEAD_OF_SHAFT * rest.get(0).distanceTo(tip);
        return rest.stream().skip(i).allMatch(point -> point.distanceTo(tip) < most);
      }
    }
    return false;
  }

  private void cutCurl() {
    double before = 0;
    for (int i = 1; i + 1 < path.size(); i++) {
      Point corner = path.get(i);
      before += path.get(i - 1).distanceTo(corner);
      double limit = Math.min(largestHead, HEAD_OF_SHAFT * before);
      List<Point> rest = path.subList(i, path.size());
      if (rest.stream().allMatch(point -> point.distanceTo(corner) < limit)) {
        double reach = rest.stream().mapToDouble(corner::distanceTo).max().orElse(0);
        double turn = Outlines.turnDegrees(path.get(i - 1), corner, path.get(i + 1));
        boolean winds = turn > LEAST_HEAD_TURN_DEGREES && Outlines.length(rest) > 1.8 * reach;
        if (turn > REVERSAL_DEGREES || (winds && !isElbowBeforeHead(rest))) {
          end.curl = rest;
          path = path.subList(0, i + 1);
          return;
        }
      }
    }
  }
}
