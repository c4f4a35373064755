package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STEP;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MEETING_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SMOOTH_TURN;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.STRAIGHT_TURN;

import flyspot.recognizers.figures.internal.geometry.Plane;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Section 4.2 (2): follows a set of elements once round their outside, whatever the order and
 * direction in which they were drawn. End 2i is the start of element i and end 2i + 1 its finish. A
 * step is named by the end that it leaves from.
 */
public final class Tracer {
  public static final int MOST_ELEMENTS = 16;

  private final List<LineElement> elements;
  private final int[] node;
  private final int[] steps = new int[2 * MOST_ELEMENTS];
  private int stepCount;
  private int passed;

  /** Lines so short that both ends are in one place. They go with any figure. */
  private int specks;

  /** Finds out which ends meet. */
  public Tracer(List<LineElement> elements) {
    this.elements = elements;
    node = new int[2 * elements.size()];
    for (int i = 0; i < node.length; i++) {
      boolean continues = i % 2 == 0 && i > 0 && !end(i).loose() && !end(i - 1).loose();
      node[i] = continues ? i - 1 : i;
    }
    for (int i = 0; i < node.length; i++) {
      if (end(i).loose()) {
        joinToNearest(i);
      }
    }
    for (int i = 0; i < elements.size(); i++) {
      if (node[2 * i] == node[2 * i + 1] && elements.get(i).curve() == 0) {
        specks |= 1 << i;
      }
    }
  }

  /** The number of ends in a set of elements that meet no other. */
  public int openEnds(int set) {
    int once = 0;
    int again = 0;
    for (int i = 0; i < node.length; i++) {
      if (holds(set & ~specks, i)) {
        again |= once & (1 << node[i]);
        once |= 1 << node[i];
      }
    }
    return Integer.bitCount(once & ~again);
  }

  /** The chain, or null if one round does not pass all elements. */
  public @Nullable Chain trace(int tried, int openEnds) {
    int set = tried & ~specks;
    if (set == 0) {
      return null;
    }
    int first = 2 * Integer.numberOfTrailingZeros(set);
    if (walk(set, first) < 0) {
      walk(set, first + 1);
    }
    return passed == set ? new Chain(links(), openEnds) : null;
  }

  private LineElement.End end(int index) {
    LineElement element = elements.get(index / 2);
    return index % 2 == 0 ? element.start() : element.end();
  }

  private static boolean holds(int set, int end) {
    return ((set >> (end / 2)) & 1) != 0;
  }

  private int curve(int step) {
    return step % 2 == 0 ? elements.get(step / 2).curve() : -elements.get(step / 2).curve();
  }

  // Ends almost as near as the nearest are joined too, as a connector may end on a corner.
  private void joinToNearest(int loose) {
    int[] gaps = new int[node.length];
    int nearest = Short.MAX_VALUE;
    for (int i = 0; i < node.length; i++) {
      int size = Math.min(elements.get(loose / 2).size(), elements.get(i / 2).size());
      int gap = Plane.roughLength(end(i).x() - end(loose).x(), end(i).y() - end(loose).y());
      gaps[i] = i != loose && gap <= MEETING_SHARE.of(size) ? gap : -1;
      if (gaps[i] >= 0) {
        nearest = Math.min(nearest, gap);
      }
    }
    for (int i = 0; i < node.length; i++) {
      if (gaps[i] >= 0 && gaps[i] <= 2 * nearest + LEAST_STEP.value) {
        merge(node[i], node[loose]);
      }
    }
  }

  private void merge(int old, int into) {
    for (int i = 0; i < node.length; i++) {
      if (node[i] == old) {
        node[i] = into;
      }
    }
  }

  /** Keeps to the left until it is back. The total turn is positive on the outside. */
  private int walk(int set, int first) {
    stepCount = 0;
    passed = 0;
    int total = 0;
    int step = first;
    do {
      steps[stepCount++] = step;
      passed |= 1 << (step / 2);
      int next = leftmost(set, step ^ 1);
      total += turnAlong(step) + (next == (step ^ 1) ? Plane.HALF_TURN : turn(step, next));
      step = next;
    } while (step != first && stepCount < node.length);
    return total;
  }

  private int leftmost(int set, int arrival) {
    int best = arrival;
    int least = Plane.TURN + 1;
    for (int i = 0; i < node.length; i++) {
      if (node[i] == node[arrival] && i != arrival && holds(set, i)) {
        int sweep = (end(i).heading() - end(arrival).heading()) & (Plane.TURN - 1);
        if (sweep < least) {
          least = sweep;
          best = i;
        }
      }
    }
    return best;
  }

  private int turn(int step, int next) {
    return Plane.signed(end(next).heading() - end(step ^ 1).heading() + Plane.HALF_TURN);
  }

  private int turnAlong(int step) {
    int turn = end(step ^ 1).heading() + Plane.HALF_TURN - end(step).heading();
    int amount = (curve(step) * turn) & (Plane.TURN - 1);
    boolean fullCircle = node[step] == node[step ^ 1];
    return curve(step) * (fullCircle ? Plane.TURN : amount);
  }

  // A side drawn in two goes is one link, so that the number of strokes does not matter.
  private List<Chain.Link> links() {
    List<Chain.Link> links = new ArrayList<>();
    for (int i = 0; i < stepCount; i++) {
      if (!continues(i)) {
        int last = i;
        while (continues((last + 1) % stepCount)) {
          last = (last + 1) % stepCount;
        }
        LineElement.End from = end(steps[i]);
        LineElement.End to = end(steps[last] ^ 1);
        int dx = to.x() - from.x();
        int dy = to.y() - from.y();
        links.add(
            new Chain.Link(Plane.direction(dx, dy), curve(steps[i]), Plane.roughLength(dx, dy)));
      }
    }
    return links.isEmpty() ? List.of(new Chain.Link(0, curve(steps[0]), 0)) : links;
  }

  private boolean continues(int index) {
    int before = steps[(index + stepCount - 1) % stepCount];
    int step = steps[index];
    int limit = curve(step) == 0 ? STRAIGHT_TURN.value : SMOOTH_TURN.value;
    return curve(before) == curve(step) && Math.abs(turn(before, step)) < limit;
  }
}
