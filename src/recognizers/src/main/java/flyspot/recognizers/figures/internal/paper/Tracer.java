package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STEP;

import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import flyspot.recognizers.figures.internal.strokes.Allowance;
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

  /** Elements so short that both ends are in one place. They go with any figure. */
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
      if (node[2 * i] == node[2 * i + 1] && !isLoop(elements.get(i))) {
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

  /** The chain, or null if one round does not pass all elements, lacks a side or takes too long. */
  public @Nullable Chain trace(int tried, int openEnds, Allowance allowance) {
    int set = tried & ~specks;
    if (set == 0) {
      return null;
    }
    int first = 2 * Integer.numberOfTrailingZeros(set);
    if (walk(set, first) < 0) {
      walk(set, first + 1);
    }
    return passed == set ? chain(openEnds, allowance) : null;
  }

  private static boolean isLoop(LineElement element) {
    int dx = element.end().x() - element.start().x();
    int dy = element.end().y() - element.start().y();
    return element.curve() != 0 && Plane.roughLength(dx, dy) <= element.bounds().size() / 2;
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

  // Ends almost as near as the nearest are joined too, as a connector may end on a corner. A short
  // line whose tip is joined to its own root is a hook, which it is not if it points at another
  // end.
  private void joinToNearest(int loose) {
    int[] gaps = new int[node.length];
    boolean pointsAtEnd = false;
    for (int i = 0; i < node.length; i++) {
      int gap = gap(i, loose);
      gaps[i] = i != loose && gap <= reach(loose, i) ? gap : -1;
      if (gaps[i] >= 0 && end(i).loose() && elements.get(loose / 2).curve() == 0) {
        pointsAtEnd |= gap(i, loose ^ 1) - gap > end(loose).piece() / 2;
      }
    }
    int nearest = Short.MAX_VALUE;
    for (int i = 0; i < node.length; i++) {
      if (gaps[i] >= 0 && pointsAtEnd && gap(i, loose ^ 1) == 0) {
        gaps[i] = -1;
      } else if (gaps[i] >= 0) {
        nearest = Math.min(nearest, gaps[i]);
      }
    }
    for (int i = 0; i < node.length; i++) {
      if (gaps[i] >= 0 && gaps[i] <= 2 * nearest + LEAST_STEP.value) {
        merge(node[i], node[loose]);
      }
    }
  }

  private int gap(int one, int other) {
    return Plane.roughLength(end(one).x() - end(other).x(), end(one).y() - end(other).y());
  }

  // Strokes meet end to end more often than at a corner.
  private int reach(int loose, int other) {
    int reach = Math.min(elements.get(loose / 2).reach(), elements.get(other / 2).reach());
    return end(other).loose() || other == (loose ^ 1) ? reach : reach - reach / 4;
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

  private @Nullable Chain chain(int openEnds, Allowance allowance) {
    List<Linker.Span> round = new ArrayList<>();
    Extent bounds = elements.get(steps[0] / 2).bounds();
    for (int i = 0; i < stepCount; i++) {
      round.add(new Linker.Span(end(steps[i]), end(steps[i] ^ 1), curve(steps[i])));
      bounds = bounds.with(elements.get(steps[i] / 2).bounds());
    }
    List<Chain.Link> links = new Linker(round, openEnds == 0, bounds.size()).links(allowance);
    return links == null ? null : new Chain(links, openEnds);
  }
}
