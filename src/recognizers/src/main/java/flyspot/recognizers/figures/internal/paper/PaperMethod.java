package flyspot.recognizers.figures.internal.paper;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.internal.strokes.Allowance;
import flyspot.recognizers.figures.internal.strokes.Log;
import flyspot.recognizers.figures.internal.strokes.Polyline;
import flyspot.recognizers.figures.internal.strokes.StrokeMethod;
import java.util.List;

/** The paper's Figure 2: for each stroke make elements, then cut, trace and match. */
public final class PaperMethod implements StrokeMethod {
  private final ElementQueue queue;
  private final Log log;
  private final Allowance unlimited = Allowance.unlimited();
  private int nextId;

  public PaperMethod(ChainMatcher matcher, CuttingOrder cutting, Log log) {
    this.queue = new ElementQueue(matcher, cutting, log, unlimited);
    this.log = log;
  }

  @Override
  public void addStroke(Polyline line, int number) {
    List<LineElement> elements = Segmenter.elements(line, number, unlimited);
    queue.show(elements);
    if (elements.size() > Tracer.MOST_ELEMENTS) {
      log.full(Answer.Buffer.ELEMENTS);
    }
    for (LineElement element : elements) {
      if (queue.size() == Tracer.MOST_ELEMENTS) {
        connectors(queue.drop(1));
      }
      queue.add(element);
    }
    for (ElementQueue.Cut cut = queue.cut(); cut != null; cut = queue.cut()) {
      log.answer(
          new Answer.Found(nextId++ & Log.WORD, cut.match(), cut.bounds().toBounds(), cut.parts()));
      connectors(cut.passedOver());
    }
  }

  @Override
  public void timeOut() {
    connectors(queue.drop(queue.size()));
  }

  private void connectors(List<Answer.Part> parts) {
    if (!parts.isEmpty()) {
      log.answer(new Answer.Lines(parts));
    }
  }
}
