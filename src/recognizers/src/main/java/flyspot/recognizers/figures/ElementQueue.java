package flyspot.recognizers.figures;

import static flyspot.recognizers.figures.Tolerance.LEAST_FIGURE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Section 4.2 (4): the elements that wait to become a figure, and the cutting of one from them. */
final class ElementQueue {
  /**
   * A figure that was cut out.
   *
   * @param passedOver the ink of waiting elements before its last one that are no part of it
   */
  record Cut(Match match, Bounds bounds, List<Answer.Part> parts, List<Answer.Part> passedOver) {}

  private final List<LineElement> waiting = new ArrayList<>();
  private final ChainMatcher matcher;
  private final Cutting cutting;
  private final Log log;
  private int fresh;
  private @Nullable Match match;

  ElementQueue(ChainMatcher matcher, Cutting cutting, Log log) {
    this.matcher = matcher;
    this.cutting = cutting;
    this.log = log;
  }

  int size() {
    return waiting.size();
  }

  void add(LineElement element) {
    waiting.add(element);
  }

  /** Removes the oldest elements and gives their ink. */
  List<Answer.Part> drop(int count) {
    List<Answer.Part> parts = parts((1 << count) - 1);
    waiting.subList(0, count).clear();
    fresh = Math.max(0, fresh - count);
    return parts;
  }

  /** Takes out the first figure that the cutting finds. Only later elements go on waiting. */
  @Nullable Cut cut() {
    if (fresh == waiting.size()) {
      return null;
    }
    Tracer tracer = new Tracer(waiting);
    int set = cutting.search(waiting.size(), fresh, tried -> isFigure(tracer, tried));
    if (set == 0 || match == null) {
      fresh = waiting.size();
      return null;
    }
    int count = Integer.SIZE - Integer.numberOfLeadingZeros(set);
    Cut cut = new Cut(match, bounds(set), parts(set), parts(((1 << count) - 1) & ~set));
    drop(count);
    return cut;
  }

  private boolean isFigure(Tracer tracer, int set) {
    int openEnds = tracer.openEnds(set);
    Chain chain = matcher.knows(openEnds) ? tracer.trace(set, openEnds) : null;
    match = chain == null ? null : matcher.best(chain);
    if (match != null && bounds(set).size() < LEAST_FIGURE.value) {
      match = null;
    }
    log.tried(waiting, set, openEnds, chain, match);
    return match != null;
  }

  private Bounds bounds(int set) {
    Bounds bounds = waiting.get(Integer.numberOfTrailingZeros(set)).bounds();
    for (int i = 0; i < waiting.size(); i++) {
      if (((set >> i) & 1) != 0) {
        bounds = bounds.with(waiting.get(i).bounds());
      }
    }
    return bounds;
  }

  private List<Answer.Part> parts(int set) {
    List<Answer.Part> parts = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      if (((set >> i) & 1) != 0) {
        parts.add(waiting.get(i).part());
      }
    }
    return parts;
  }
}
