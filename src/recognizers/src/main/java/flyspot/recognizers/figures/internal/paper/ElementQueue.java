package flyspot.recognizers.figures.internal.paper;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_FIGURE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Section 4.2 (4): the elements that wait to become a figure, and the cutting of one from them. */
public final class ElementQueue {
  /**
   * A figure that was cut out.
   *
   * @param passedOver the ink of waiting elements before its last one that are no part of it
   */
  public record Cut(
      Match match, Extent bounds, List<Answer.Part> parts, List<Answer.Part> passedOver) {}

  private final List<LineElement> waiting = new ArrayList<>();
  private final ChainMatcher matcher;
  private final CuttingOrder cutting;
  private final ElementLog log;
  private final Allowance allowance;
  private int fresh;
  private @Nullable Match match;

  public ElementQueue(ChainMatcher matcher, CuttingOrder cutting, Log log, Allowance allowance) {
    this.allowance = allowance;
    this.matcher = matcher;
    this.cutting = cutting;
    this.log = new ElementLog(log);
  }

  public int size() {
    return waiting.size();
  }

  /** Shows a stroke's elements in the explanation, whether or not they will be added. */
  public void show(List<LineElement> elements) {
    log.segmented(elements);
  }

  public void add(LineElement element) {
    waiting.add(element);
  }

  /** Removes the oldest elements and gives their ink. */
  public List<Answer.Part> drop(int count) {
    List<Answer.Part> parts = parts((1 << count) - 1);
    waiting.subList(0, count).clear();
    fresh = Math.max(0, fresh - count);
    return parts;
  }

  /** Takes out the first figure that the cutting finds. Only later elements go on waiting. */
  public @Nullable Cut cut() {
    if (fresh == waiting.size()) {
      return null;
    }
    int set = 0;
    if (allowance.affords(Work.MEETING, size() * size())
        && allowance.affords(Work.TRY, cutting.mostTries(size()))) {
      Tracer tracer = new Tracer(waiting);
      set = cutting.search(waiting.size(), fresh, tried -> isFigure(tracer, tried));
    }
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
    Chain chain =
        matcher.knows(openEnds) && allowance.affords(Work.TRACE, size())
            ? tracer.trace(set, openEnds, allowance)
            : null;
    match = chain == null ? null : matcher.best(chain, allowance);
    if (match != null && bounds(set).size() < LEAST_FIGURE.value) {
      match = null;
    }
    log.tried(waiting, set, openEnds, chain, match);
    return match != null;
  }

  private Extent bounds(int set) {
    Extent bounds = waiting.get(Integer.numberOfTrailingZeros(set)).bounds();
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
