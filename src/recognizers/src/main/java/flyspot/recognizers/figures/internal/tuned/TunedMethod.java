package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.GAP_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.JOINT_MISFIT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_DOUBT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_MISFIT;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.REVISION_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SEALED_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SURE_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.WIDE_GAP_SHARE;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.Step;
import flyspot.recognizers.figures.internal.geometry.Matches;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.CuttingOrder;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.StrokeMethod;
import flyspot.recognizers.figures.internal.strokes.Tolerance;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each stroke: join it to the waiting ones, look for a loop through it, and match that as a
 * ring. A stroke that closes no loop may retrace a figure, or complete an open one.
 */
public final class TunedMethod implements StrokeMethod {
  private static final int MOST_TAILS = 4;

  /** Loops that are matched for one stroke. */
  private static final int MOST_MATCHES = 2;

  /** Overshoot, outline and overshoot. */
  private static final int LEG_PARTS = 3;

  /** A stroke of so many times its size is longer than any one round. */
  private static final int DOODLE_LENGTH = 4;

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

  private final Matching.Start matchings;
  private final LookAhead lookAhead;
  private final Allowance allowance;
  private final Log log;
  private final StrokePool pool;
  private final Page page;
  private final OpenFigures openFigures;
  private final List<LooseStroke> tails = new ArrayList<>();
  private int newestNumber;
  private int matchesLeft;

  public TunedMethod(RingMatcher matcher, ChainMatcher openMatcher, CuttingOrder cutting, Log log) {
    this.log = log;
    allowance = Allowance.full(log);
    pool = new StrokePool(log, allowance);
    page = new Page(pool, log, allowance);
    openFigures = new OpenFigures(openMatcher, cutting, page, log, allowance);
    matchings = new Matching.Start(matcher, page, allowance);
    lookAhead = new LookAhead(matchings, pool, log);
  }

  @Override
  public void beginReport() {
    allowance.earn();
  }

  @Override
  public void beginStroke(int x, int y) {
    lookAhead.beginStroke(x, y);
  }

  @Override
  public void movePen(Polyline line, int number, int x, int y) {
    lookAhead.movePen(line, number, x, y);
  }

  @Override
  public void addStroke(Polyline line, int number) {
    if (!allowance.affords(Work.STROKE, 2)) {
      return;
    }
    LooseStroke stroke = new LooseStroke(line, number, 0, line.count() - 1, allowance);
    PageFigure retraced = page.retracedBy(stroke);
    boolean isCaption = retraced == null && page.isCaption(stroke.bounds);
    if ((isCaption || retraced != null) && pool.isCarriedOnBy(stroke)) {
      retraced = null;
    } else if (isCaption) {
      log.note("small and inside a figure: it stays ink");
      return;
    }
    boolean canMend = retraced == null || !retraced.isSealed();
    newestNumber = number;
    tails.clear();
    matchesLeft = MOST_MATCHES;
    if (canMend && (closesForeseenLoop(stroke) || closesLoop(stroke))) {
      // The same stroke may go on to a connector and a further figure.
      Allowance.Share share = allowance.share(Tolerance.MOST_EXTRA);
      for (int i = 0; i < tails.size(); i++) {
        closesLoop(tails.get(i));
      }
      share.close();
    } else if (retraced != null) {
      log.note("it goes over a figure again");
      if (allowance.affords(Work.FIGURE) && absorb(stroke, retraced)) {
        log.answer(retraced.answer());
      }
    } else {
      Allowance.Share extra = allowance.extra();
      openFigures.addStroke(line, number);
      extra.close();
    }
  }

  @Override
  public long paidCycles() {
    return allowance.paidCycles();
  }

  @Override
  public void timeOut() {
    // A figure may be finished at any time, so nothing expires.
  }

  /** That loop has beaten all other ways round, so only its strokes are needed to confirm it. */
  private boolean closesForeseenLoop(LooseStroke stroke) {
    Matching foreseen = lookAhead.foreseen();
    if (stroke.length() == 0
        || foreseen == null
        || !foreseen.mayBeFigure()
        || !allowance.affords(Work.ITEM, pool.strokes.size())) {
      return false;
    }
    pool.addToClose(stroke, foreseen.loop.legs());
    boolean found = findsFigure(stroke, true);
    pool.remove(stroke);
    // A figure that may yet be mended needs all the joints of its strokes.
    if (stroke.owner != null && !stroke.owner.isSealed() && pool.makeRoom()) {
      pool.add(stroke, page.letterSize());
    }
    return found;
  }

  private boolean closesLoop(LooseStroke stroke) {
    if (stroke.length() == 0 || !pool.makeRoom()) {
      return false;
    }
    pool.add(stroke, page.letterSize());
    return findsFigure(stroke, false) || closesLoopAtCorner(stroke);
  }

  private boolean closesLoopAtCorner(LooseStroke stroke) {
    if (matchesLeft <= 0 || page.isTiny(stroke.size >> 1)) {
      return false;
    }
    Allowance.Share extra = allowance.extra();
    boolean couldTry = !allowance.isSpent();
    boolean joined = pool.joinCorners(stroke);
    boolean isDoodle =
        couldTry && allowance.isSpent() && stroke.length() > DOODLE_LENGTH * stroke.size;
    extra.close();
    if (isDoodle) {
      log.note("it has more corners than there is time for: it stays ink");
      pool.remove(stroke);
    }
    return joined && !isDoodle && findsFigure(stroke, false);
  }

  private boolean findsFigure(LooseStroke stroke, boolean onlyForeseen) {
    Candidate best = null;
    for (Loop loop : LoopSearch.through(stroke, pool, onlyForeseen, log, allowance)) {
      if (matchesLeft == 0 || loop.doubt() > MOST_DOUBT.value) {
        break;
      }
      // After a good match, only a loop that fills its wide gap is worth the time.
      if (best != null && best.isGood() && !best.isFilledBy(loop)) {
        continue;
      }
      best = best == null ? candidate(loop, onlyForeseen) : better(best, loop);
      if (best == null && onlyForeseen) {
        break;
      }
    }
    if (best == null || !affordsReport(best.loop)) {
      return false;
    }
    matchesLeft = Math.max(matchesLeft, 1); // for a further figure in the same stroke
    Loop loop = best.loop;
    report(
        loop, new PageFigure(takeOver(loop), best.match, best.outline, loop.gapShare(), allowance));
    return true;
  }

  private Candidate better(Candidate best, Loop loop) {
    Allowance.Share extra = allowance.extra();
    Candidate other = candidate(loop, false);
    Candidate better =
        other != null && !allowance.isSpent() && other.rank() < best.rank() ? other : best;
    extra.close();
    return better;
  }

  private @Nullable Candidate candidate(Loop loop, boolean onlyForeseen) {
    if (!hasNewestInk(loop) || (onlyForeseen && pool.mayFill(loop))) {
      return null;
    }
    Matching matching = matchings.on(loop, false);
    if (matching == null) {
      return null;
    }
    Matching foreseen = lookAhead.foreseen();
    boolean confirmed = foreseen != null && matching.confirm(foreseen);
    if (matching.isDone()) {
      log.note("the loop is as foreseen while the pen moved, so that match stands");
    }
    Match match = confirmed || !onlyForeseen ? match(loop, matching) : null;
    if (match == null) {
      return null;
    }
    if (page.isLetter(matching.outline.bounds().size(), match)) {
      log.note("small and uneven: it stays ink");
      return null;
    }
    return improves(loop, match) ? new Candidate(loop, matching.outline, match) : null;
  }

  private @Nullable Match match(Loop loop, Matching matching) {
    matching.finish();
    if (!matching.hasRing()) {
      return null;
    }
    matchesLeft--;
    List<Match> matches = matching.matches();
    log.countTry();
    if (log.isExplaining()) {
      List<Integer> strokes = loop.legs().stream().map(leg -> leg.stroke().number).toList();
      log.step(new Step.Loop(strokes, matching.outline.points(), loop.gapShare() / 256.0, matches));
    }
    if (matches.isEmpty()) {
      return null;
    }
    Match best = matches.get(0);
    int cost = best.cost() + GAP_COST.value * loop.gapShare();
    int mostMisfit = MOST_MISFIT.value + JOINT_MISFIT.value * (loop.legs().size() - 1);
    return cost <= MOST_COST.value && best.cost() <= mostMisfit
        ? Matches.at(best, best.angle(), cost)
        : null;
  }

  // What is left of an earlier stroke can close a loop too, but its answer would come long after
  // its pen had lifted.
  private boolean hasNewestInk(Loop loop) {
    return loop.legs().stream().anyMatch(leg -> leg.stroke().number == newestNumber);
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

  /** Pays for all that a figure cannot do without, so that it is reported whole or not at all. */
  private boolean affordsReport(Loop loop) {
    int owned = (int) loop.legs().stream().filter(leg -> leg.stroke().owner != null).count();
    return allowance.affords(Work.FIGURE)
        && allowance.affords(Work.PART, LEG_PARTS * loop.legs().size())
        && allowance.affords(Work.REMOVAL, owned + 1)
        && allowance.affords(Work.ITEM, 2 * pool.strokes.size())
        && pool.affordsSweep();
  }

  private void report(Loop loop, PageFigure figure) {
    for (Loop.Leg leg : loop.legs()) {
      claim(leg, figure);
    }
    for (LooseStroke other : pool.strokes) {
      if (other.owner == null && figure.isRetracedBy(other) && allowance.affords(Work.PART)) {
        absorb(other, figure);
      }
    }
    page.add(figure);
    openFigures.giveWayTo(figure);
    boolean sealed = figure.isSealed();
    pool.removeIf(
        other ->
            other.owner == figure
                ? sealed
                : other.owner == null && figure.hasCaption(other.bounds));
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
    if (last - first > 2 && tails.size() < MOST_TAILS && allowance.affords(Work.STROKE, 6)) {
      tails.add(new LooseStroke(stroke.line, stroke.number, first, last, allowance));
    }
  }

  private boolean absorb(LooseStroke stroke, PageFigure figure) {
    stroke.owner = figure;
    return addPart(figure, stroke.part(stroke.from, stroke.to, false));
  }

  private boolean addPart(PageFigure figure, Answer.Part part) {
    if (figure.parts.size() == PageFigure.MOST_PARTS) {
      log.full(Answer.Buffer.PARTS);
      return false;
    }
    return figure.parts.add(part);
  }
}
