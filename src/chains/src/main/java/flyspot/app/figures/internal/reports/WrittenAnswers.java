package flyspot.app.figures.internal.reports;

import flyspot.app.figures.AnswerRecords;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.FigureDictionary;
import java.util.List;

/** Reads the records of firmware that may be anyone's. */
public final class WrittenAnswers {
  private WrittenAnswers() {}

  /** The answers from which a clean drawing can be made. */
  public static List<Answer> of(List<ResultRecord> records, FigureDictionary dictionary, Ink ink) {
    return records.stream()
        .flatMap(record -> AnswerRecords.decode(record, dictionary).stream())
        .filter(answer -> hasSoundParts(answer, ink.strokes().size()))
        .toList();
  }

  /** Whether a figure has an outline, and all its parts run forward within so many strokes. */
  public static boolean hasSoundParts(Answer answer, int strokes) {
    if (answer instanceof Answer.Found found) {
      return areSound(found.parts(), strokes)
          && found.parts().stream().anyMatch(Answer.Part::outline);
    }
    return !(answer instanceof Answer.Lines lines) || areSound(lines.parts(), strokes);
  }

  private static boolean areSound(List<Answer.Part> parts, int strokes) {
    return parts.stream()
        .allMatch(p -> p.stroke() < strokes && p.from() <= p.to() && p.to() <= Answer.WHOLE_STROKE);
  }
}
