package flyspot.app.figures;

import flyspot.app.figures.internal.text.ReadingText;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Step;
import java.util.List;

/**
 * Puts a reading into words. Strokes, figures and connectors are numbered from 0.
 *
 * @deprecated {@link FigureReading} has the drawing, the answers and the steps as data. Run {@code
 *     flyspot read figures --explain} for the words.
 */
@Deprecated
public final class FigureText {
  private final ReadingText text;

  public FigureText(FigureRecognizer recognizer) {
    text = new ReadingText(recognizer);
  }

  /** A line for each figure and connector, with places and sizes in mm on the tablet. */
  public static List<String> summary(Drawing drawing) {
    return ReadingText.summary(drawing);
  }

  /** A line for each step of an explained reading. */
  public List<String> explanation(List<Step> steps) {
    return text.explanation(steps);
  }

  public String describe(Step step) {
    return text.describe(step);
  }

  public String describe(Answer answer) {
    return text.describe(answer);
  }
}
