package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.GAP_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_FIGURE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_DOUBT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.REVISION_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SEALED_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SURE_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.WIDE_GAP_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Step;
import flyspot.recognizers.figures.internal.geometry.Matches;
import flyspot.recognizers.figures.internal.geometry.Polyline;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.CuttingOrder;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.StrokeMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each stroke: join it to the waiting ones, look for a loop through it, and match that as a
 * ring. A stroke that closes no loop may retrace a figure, or complete an open one.
 */
public final class TunedMethod implements StrokeMethod {
  private static final int MOST_TAILS = 4;

  /** Loops that are matched for one stroke. This bounds the time that the board needs for it. */
  private static final int MOST_MATCHES = 2;

  private record Candidate(Loop loop, Polyline outline, Match match) {
    boolean isGood() {
      return match.cost() < SURE_COST.value;
    }

    boolean isFilledBy(Loop other) {
      return loop.gapShare() >= WIDE_GAP_SHARE.value && other.gapShare() < SEALED_GAP_SHARE.value;
    }

    int rank() {
      return match.cost() + 4 * loop.doubt();
    }
  }

  private final RingMatcher matcher;
  private final Log log;
  private final StrokePool pool;
  private final Page page;
  private final OpenFigures openFigures;
  private final List<LooseStroke> tails = new ArrayList<>();
  private int matchesLeft;

  public TunedMethod(RingMatcher matcher, ChainMatcher openMatcher, CuttingOrder cutting, Log log) {
    this.matcher = matcher;
    this.log = log;
    pool = new StrokePool(log);
    page = new Page(pool, log);
    openFigures = new OpenFigures(openMatcher, cutting, page, log);
  }

  @Override
  public void addStroke(Polyline line, int number) {
    LooseStroke stroke = new LooseStroke(line, number, 0, line.count() - 1);
    PageFigure retraced = page.retracedBy(stroke);
    if (retraced == null && page.isCaption(stroke.bounds)) {
      log.note("small and inside a figure: it stays ink");
      return;
    }
    boolean canMend = retraced == null || !retraced.isSealed();
    tails.clear();
    matchesLeft = MOST_MATCHES;
    if (canMend && closesLoop(stroke)) {
      // The same stroke may go on to a connector and a further figure.
      for (int i = 0; i < tails.size(); i++) {
        closesLoop(tails.get(i));
      }
    } else if (retraced != null) {
      log.note("it goes over a figure again");
      stroke.owner = retraced;
      addPart(retraced, stroke.part(stroke.from, stroke.to, false));
      log.answer(retraced.answer());
    } else {
      openFigures.addStroke(line, number);
    }
  }

  @Override
  public void timeOut() {
    // A figure may be finished at any time, so nothing expires.
  }

  private boolean closesLoop(LooseStroke stroke) {
    if (stroke.length() == 0) {
      return false;
    }
    pool.add(stroke, page.letterSize());
    return findsFigure(stroke)
        || (matchesLeft > 0
            && !page.isTiny(stroke.size >> 1)
            && pool.joinCorners(stroke)
            && findsFigure(stroke));
  }

  private boolean findsFigure(LooseStroke stroke) {
    Candidate best = null;
    for (Loop loop : LoopSearch.through(stroke, pool, log)) {
      if (matchesLeft == 0 || loop.doubt() > MOST_DOUBT.value) {
        break;
      }
      // After a good match, only a loop that fills its wide gap is worth the time.
      if (best != null && best.isGood() && !best.isFilledBy(loop)) {
        continue;
      }
      Candidate candidate = candidate(loop);
      if (candidate != null && (best == null || candidate.rank() < best.rank())) {
        best = candidate;
      }
    }
    if (best != null) {
      matchesLeft = Math.max(matchesLeft, 1); // for a further figure in the same stroke
      Loop loop = best.loop;
      report(loop, new PageFigure(takeOver(loop), best.match, best.outline, loop.gapShare()));
    }
    return best != null;
  }

  private @Nullable Candidate candidate(Loop loop) {
    boolean[] gapAfter = new boolean[Polyline.MOST_VERTICES];
    Polyline outline = loop.outline(gapAfter);
    int size = outline.bounds().size();
    if (size < LEAST_FIGURE.value
        || page.isTiny(size)
        || page.isEnclosedLetter(outline.bounds())
        || !completes(loop)) {
      return null;
    }
    Match match = match(loop, outline, gapAfter);
    if (match != null && page.isLetter(size, match)) {
      log.note("small and uneven: it stays ink");
      return null;
    }
    return match != null && improves(loop, match) ? new Candidate(loop, outline, match) : null;
  }

  private @Nullable Match match(Loop loop, Polyline outline, boolean[] gapAfter) {
    Ring ring = Ring.of(outline, gapAfter);
    if (ring == null) {
      return null;
    }
    matchesLeft--;
    List<Match> matches = matcher.match(ring);
    log.countTry();
    if (log.isExplaining()) {
      List<Integer> strokes = loop.legs().stream().map(leg -> leg.stroke().number).toList();
      log.step(new Step.Loop(strokes, outline.points(), loop.gapShare() / 256.0, matches));
    }
    if (matches.isEmpty()) {
      return null;
    }
    Match best = matches.get(0);
    int cost = best.cost() + GAP_COST.value * loop.gapShare();
    return cost <= MOST_COST.value ? Matches.at(best, best.angle(), cost) : null;
  }

  /** A loop may only take strokes from a figure that has more gap, or much less ink. */
  private static boolean completes(Loop loop) {
    for (Loop.Leg leg : loop.legs()) {
      PageFigure owner = leg.stroke().owner;
      if (owner != null
          && owner.gapShare <= loop.gapShare()
          && owner.outline.length() > loop.ink() - (loop.ink() >> 2)) {
        return false;
      }
    }
    return true;
  }

  private static boolean improves(Loop loop, Match match) {
    for (Loop.Leg leg : loop.legs()) {
      PageFigure owner = leg.stroke().owner;
      if (owner != null && match.cost() > owner.match.cost() + REVISION_COST.value) {
        return false;
      }
    }
    return true;
  }

  /** Removes the figures that lose strokes to a loop. The first of them passes on its id. */
  private int takeOver(Loop loop) {
    int id = -1;
    for (Loop.Leg leg : loop.legs()) {
      PageFigure owner = leg.stroke().owner;
      if (owner != null && id < 0) {
        id = owner.id;
        page.remove(owner);
      } else if (owner != null) {
        page.withdraw(owner);
      }
    }
    return id < 0 ? page.newId() : id;
  }

  private void report(Loop loop, PageFigure figure) {
    for (Loop.Leg leg : loop.legs()) {
      claim(leg, figure);
    }
    for (LooseStroke other : pool.strokes) {
      if (other.owner == null && figure.isFollowedBy(other, other.first, other.last)) {
        other.owner = figure;
        addPart(figure, other.part(other.from, other.to, false));
      }
    }
    page.add(figure);
    openFigures.giveWayTo(figure);
    boolean sealed = figure.isSealed();
    for (LooseStroke other : List.copyOf(pool.strokes)) {
      if (other.owner == figure ? sealed : other.owner == null && figure.hasCaption(other.bounds)) {
        pool.remove(other);
      }
    }
  }

  // What lies before and after a leg is overshoot if it is short or keeps to the outline.
  private void claim(Loop.Leg leg, PageFigure figure) {
    LooseStroke stroke = leg.stroke();
    Polyline.Place earlier = leg.earlier();
    Polyline.Place later = leg.later();
    stroke.owner = figure;
    addPart(figure, stroke.part(earlier.along(), later.along(), true));
    if (isTail(stroke, stroke.first, earlier.vertex(), figure, earlier.along() - stroke.from)) {
      keepTail(stroke, stroke.first, Math.min(earlier.vertex() + 1, stroke.last));
    } else if (earlier.along() > stroke.from) {
      addPart(figure, stroke.part(stroke.from, earlier.along(), false));
    }
    int next = Math.min(later.vertex() + 1, stroke.last);
    if (isTail(stroke, next, stroke.last, figure, stroke.to - later.along())) {
      keepTail(stroke, later.vertex(), stroke.last);
    } else if (later.along() < stroke.to) {
      addPart(figure, stroke.part(later.along(), stroke.to, false));
    }
  }

  private static boolean isTail(
      LooseStroke stroke, int first, int last, PageFigure figure, int length) {
    return length > figure.size >> 2 && !figure.isFollowedBy(stroke, first, last);
  }

  // Only a tail with bends can hold a further figure.
  private void keepTail(LooseStroke stroke, int first, int last) {
    if (last - first > 2 && tails.size() < MOST_TAILS) {
      tails.add(new LooseStroke(stroke.line, stroke.number, first, last));
    }
  }

  private void addPart(PageFigure figure, Answer.Part part) {
    if (figure.parts.size() == PageFigure.MOST_PARTS) {
      log.full(Answer.Buffer.PARTS);
    } else {
      figure.parts.add(part);
    }
  }
}
