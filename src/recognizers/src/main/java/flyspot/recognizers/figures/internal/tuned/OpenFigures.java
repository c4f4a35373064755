package flyspot.recognizers.figures.internal.tuned;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.paper.ChainMatcher;
import flyspot.recognizers.figures.internal.paper.CuttingOrder;
import flyspot.recognizers.figures.internal.paper.ElementQueue;
import flyspot.recognizers.figures.internal.paper.LineElement;
import flyspot.recognizers.figures.internal.paper.Segmenter;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * The tuned method's search for figures with open ends, such as the arrow. It is the paper's, on
 * the few latest elements. Their strokes go on waiting, as they may be the start of a loop.
 */
final class OpenFigures {
  private static final int MOST_WAITING = 8;
  private static final int MOST_REMEMBERED = 8;
  private static final int MOST_TINY_VERTICES = 6;
  private static final int MOST_VERTICES = 64;

  private final ElementQueue queue;
  private final Page page;
  private final Log log;
  private final Allowance allowance;
  private final List<Answer.Found> recent = new ArrayList<>();

  OpenFigures(ChainMatcher matcher, CuttingOrder cutting, Page page, Log log, Allowance allowance) {
    this.queue = new ElementQueue(matcher, cutting, log, allowance);
    this.allowance = allowance;
    this.page = page;
    this.log = log;
  }

  void addStroke(Polyline line, int number) {
    // A letter has more bends than an arrow's head, and a word more than a whole arrow.
    if (line.count() > (page.isTiny(line.bounds().size()) ? MOST_TINY_VERTICES : MOST_VERTICES)) {
      return;
    }
    List<LineElement> elements = Segmenter.elements(line, number, allowance);
    queue.show(elements);
    if (elements.size() > MOST_WAITING) {
      return;
    }
    queue.drop(Math.max(0, queue.size() + elements.size() - MOST_WAITING));
    elements.forEach(queue::add);
    for (ElementQueue.Cut cut = queue.cut(); cut != null; cut = queue.cut()) {
      if (!page.isTiny(cut.bounds().size()) && allowance.affords(Work.FIGURE)) {
        report(new Answer.Found(page.newId(), cut.match(), cut.bounds().toBounds(), cut.parts()));
      }
    }
  }

  /** Takes back the open figures that share a stroke with a loop, or are writing inside it. */
  void giveWayTo(PageFigure loop) {
    queue.drop(queue.size());
    for (Answer.Found open : List.copyOf(recent)) {
      if (!allowance.affords(Work.SIDE, open.parts().size() * loop.parts.size())) {
        return;
      }
      if ((loop.surrounds(Extent.of(open.bounds())) || sharesStroke(open, loop))
          && allowance.affords(Work.REMOVAL)) {
        recent.remove(open);
        log.answer(new Answer.Withdrawn(open.id()));
      }
    }
  }

  private void report(Answer.Found figure) {
    if (recent.size() == MOST_REMEMBERED) {
      recent.remove(0);
    }
    recent.add(figure);
    log.answer(figure);
  }

  private static boolean sharesStroke(Answer.Found open, PageFigure loop) {
    for (Answer.Part part : open.parts()) {
      for (Answer.Part other : loop.parts) {
        if (other.outline() && other.stroke() == part.stroke()) {
          return true;
        }
      }
    }
    return false;
  }
}
