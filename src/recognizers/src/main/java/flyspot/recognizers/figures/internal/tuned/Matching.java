package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_FIGURE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.ROUGHLY_SAME_FACTOR;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SAME_BOX_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SAME_GAP_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SAME_LENGTH_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.SURE_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.WIDE_GAP_SHARE;

import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.tuned.RingMatcher.Candidate;
import flyspot.recognizers.figures.internal.tuned.RingMatcher.Verdict;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The matching of one loop, in steps that each take about the time between two reports. */
final class Matching {
  private enum Next {
    RING,
    SHORTLIST,
    ALIGN,
    WARP,
    DONE
  }

  final Polyline outline;
  private final boolean[] gapAfter;
  final Loop loop;
  private final boolean foreseen;
  private final Start start;

  /** Whether the pen has left the way that was foreseen for it. */
  boolean strayed;

  private Next next = Next.RING;
  private @Nullable Ring ring;
  private List<Candidate> listed = List.of();
  private List<Candidate> finalists = List.of();
  private Verdict verdict = Verdict.NONE;

  /** What all matchings of a page share. */
  record Start(RingMatcher matcher, Page page, Allowance allowance) {
    /**
     * Makes the outline. Null if the loop can be no figure of this page.
     *
     * @param foreseen whether the end of the loop is not drawn yet
     */
    @Nullable Matching on(Loop loop, boolean foreseen) {
      boolean[] gapAfter = new boolean[Polyline.MOST_VERTICES];
      Polyline outline = completes(loop) ? loop.outline(gapAfter, allowance) : null;
      if (outline == null) {
        return null;
      }
      int size = outline.bounds().size();
      return size < LEAST_FIGURE.value
              || page.isTiny(size)
              || page.isEnclosedLetter(outline.bounds())
          ? null
          : new Matching(this, outline, gapAfter, loop, foreseen);
    }
  }

  private Matching(Start start, Polyline outline, boolean[] gapAfter, Loop loop, boolean foreseen) {
    this.start = start;
    this.outline = outline;
    this.gapAfter = gapAfter;
    this.loop = loop;
    this.foreseen = foreseen;
  }

  boolean isDone() {
    return next == Next.DONE;
  }

  /** Whether it has been begun, and has not ended without a good match. */
  boolean mayBeFigure() {
    return isDone()
        ? !matches().isEmpty() && matches().get(0).cost() < SURE_COST.value
        : next != Next.RING;
  }

  /** Whether the loop encloses enough to be compared at all. */
  boolean hasRing() {
    return ring != null;
  }

  /** The figures that led at some point, the best first. */
  List<Match> matches() {
    return verdict.matches();
  }

  void step() {
    next =
        switch (next) {
          case RING -> {
            ring = Ring.of(outline, gapAfter, loop.gapShare(), start.allowance);
            yield ring == null ? Next.DONE : listed.isEmpty() ? Next.SHORTLIST : Next.ALIGN;
          }
          case SHORTLIST -> {
            listed = start.matcher.shortlist(Objects.requireNonNull(ring), start.allowance);
            yield listed.isEmpty() ? Next.DONE : Next.ALIGN;
          }
          case ALIGN -> {
            finalists =
                RingMatcher.finalists(Objects.requireNonNull(ring), listed, start.allowance);
            yield finalists.isEmpty() ? Next.DONE : Next.WARP;
          }
          case WARP -> {
            verdict =
                RingMatcher.decide(
                    Objects.requireNonNull(ring), finalists, foreseen, start.allowance);
            yield Next.DONE;
          }
          case DONE -> Next.DONE;
        };
  }

  void finish() {
    while (!isDone()) {
      step();
    }
  }

  /**
   * Tells whether a foreseen loop has roughly come true. If it has done so closely, takes over its
   * match where that is clear, and else its shortlist.
   */
  boolean confirm(Matching early) {
    if (early.next == Next.RING
        || early.loop.legs().size() != loop.legs().size()
        || !isLike(early.outline, ROUGHLY_SAME_FACTOR.value)) {
      return false;
    }
    if (early.strayed || !isLike(early.outline, 1)) {
      return true;
    }
    listed = early.listed;
    if (loop.gapShare() > early.loop.gapShare() + SAME_GAP_SHARE.value) {
      return true;
    }
    early.finish();
    if (early.verdict.clear()) {
      ring = early.ring;
      verdict = early.verdict;
      next = Next.DONE;
    }
    listed = early.listed;
    return !early.matches().isEmpty();
  }

  private boolean isLike(Polyline other, int factor) {
    int margin = SAME_BOX_SHARE.of(outline.bounds().size()) * factor;
    int leeway = SAME_LENGTH_SHARE.of(outline.length() >> 1) * 2 * factor;
    return other.bounds().holds(outline.bounds(), margin)
        && outline.bounds().holds(other.bounds(), margin)
        && Math.abs(other.length() - outline.length()) <= leeway;
  }

  /**
   * A loop may only take strokes from a figure that has more gap, or much less ink. Wires that
   * nearly close a loop with a gate have more ink too, so that needs a loop without wide gaps.
   */
  private static boolean completes(Loop loop) {
    boolean isRagged = loop.gapShare() >= 2 * WIDE_GAP_SHARE.value;
    for (Loop.Leg leg : loop.legs()) {
      PageFigure owner = leg.stroke().owner;
      if (owner != null
          && owner.gapShare <= loop.gapShare()
          && (isRagged || owner.outline.length() > loop.ink() - (loop.ink() >> 2))) {
        return false;
      }
    }
    return true;
  }
}
