package flyspot.recognizers.figures.internal.tuned;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.DOUBTFUL_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LETTER_SHARE;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_DOUBTFUL_COST;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.MOST_LETTER;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Match;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The loops found so far, and what they tell about which further ink is handwriting. */
final class Page {
  private static final int MOST_FIGURES = 64;

  final List<PageFigure> figures = new ArrayList<>();
  private final StrokePool pool;
  private final Log log;
  private final Allowance allowance;
  private int largestSize;
  private int nextId;

  Page(StrokePool pool, Log log, Allowance allowance) {
    this.allowance = allowance;
    this.pool = pool;
    this.log = log;
  }

  int newId() {
    return nextId++ & Log.WORD;
  }

  /** Reports a figure, and takes back those that it shows to be letters. */
  void add(PageFigure figure) {
    if (figures.size() == MOST_FIGURES) {
      log.full(Answer.Buffer.FIGURES);
      remove(figures.get(0));
    }
    log.answer(figure.answer());
    largestSize = Math.max(largestSize, figure.size);
    for (PageFigure other : List.copyOf(figures)) {
      if (!allowance.affords(Work.ITEM, 2)) {
        break;
      }
      boolean inside = other.size <= MOST_LETTER.value && figure.surrounds(other.outline.bounds());
      if ((inside || isLetter(other.size, other.match)) && allowance.affords(Work.REMOVAL)) {
        withdraw(other);
      }
    }
    figures.add(figure);
  }

  void withdraw(PageFigure figure) {
    remove(figure);
    log.answer(new Answer.Withdrawn(figure.id));
  }

  /** Forgets a figure without a word, and frees its strokes. */
  void remove(PageFigure figure) {
    figures.remove(figure);
    for (LooseStroke stroke : pool.strokes) {
      if (stroke.owner == figure) {
        stroke.owner = null;
      }
    }
  }

  /** The latest figure whose outline a stroke goes over again. */
  @Nullable PageFigure retracedBy(LooseStroke stroke) {
    return latest(figure -> figure.isRetracedBy(stroke));
  }

  /** Whether ink is small and lies in a figure. */
  boolean isCaption(Extent bounds) {
    return bounds.size() <= MOST_LETTER.value
        && latest(figure -> figure.hasCaption(bounds)) != null;
  }

  /** Whether a loop is of a letter's size and inside a figure, even one with a wide gap. */
  boolean isEnclosedLetter(Extent bounds) {
    return bounds.size() <= MOST_LETTER.value && latest(figure -> figure.surrounds(bounds)) != null;
  }

  /** What is smaller than this is too small for a figure of this page. */
  int letterSize() {
    return Math.min(MOST_LETTER.value, LETTER_SHARE.of(largestSize));
  }

  boolean isTiny(int size) {
    return size < letterSize();
  }

  boolean isLetter(int size, Match match) {
    return isTiny(size) || (isDoubtful(size) && match.cost() > MOST_DOUBTFUL_COST.value);
  }

  private @Nullable PageFigure latest(Predicate<PageFigure> test) {
    if (!allowance.affords(Work.ITEM, figures.size())) {
      return null;
    }
    for (int i = figures.size() - 1; i >= 0; i--) {
      if (test.test(figures.get(i))) {
        return figures.get(i);
      }
    }
    return null;
  }

  private boolean isDoubtful(int size) {
    return size <= MOST_LETTER.value && size < DOUBTFUL_SHARE.of(largestSize);
  }
}
