package flyspot.app.figures;

import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Step;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one drawing was read as.
 *
 * @param recognizer what read it
 * @param ink the strokes as the tablet reported them, in counts
 * @param drawing the clean copy, in counts
 * @param answers what the recognizer said, in order
 * @param steps how it got there; empty unless the reading was explained
 * @param tries how many sets of elements and loops it tried
 */
public record FigureReading(
    FigureRecognizer recognizer,
    Ink ink,
    Drawing drawing,
    List<Answer> answers,
    List<Step> steps,
    long tries) {

  public FigureReading {
    answers = List.copyOf(answers);
    steps = List.copyOf(steps);
  }

  /** The label of the figure with the most ink: the answer for a drawing of one figure. */
  public Optional<String> label() {
    return drawing.figures().stream()
        .max(Comparator.comparingDouble(figure -> length(figure.ink())))
        .map(Figure::label);
  }

  /** The length of some ink, in counts. */
  public double length(List<InkSpan> spans) {
    return spans.stream()
        .mapToDouble(s -> s.share() * ink.strokes().get(s.stroke()).length())
        .sum();
  }
}
