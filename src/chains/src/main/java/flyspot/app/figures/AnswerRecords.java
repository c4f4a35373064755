package flyspot.app.figures;

import flyspot.board.ResultRecord;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Bounds;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The recognizer's answers as records of the result port; see firmware/figures/results.h. */
public final class AnswerRecords {
  /** The last word of a FINISHED record. Version 1 has no such word. */
  private static final int VERSION = 2;

  private static final int FOUND = 1;
  private static final int WITHDRAWN = 2;
  private static final int LINES = 3;
  private static final int FULL = 4;
  private static final int FINISHED = 5;
  private static final int FOUND_WORDS = 10;
  private static final int PART_WORDS = 4;

  private AnswerRecords() {}

  public static ResultRecord encode(Answer answer) {
    if (answer instanceof Answer.Found found) {
      Match match = found.match();
      Bounds box = found.bounds();
      List<Integer> words = new ArrayList<>(List.of(found.id(), match.entry(), match.shape()));
      words.addAll(List.of(match.mirrored() ? 1 : 0, match.angle(), match.cost()));
      words.addAll(List.of(box.left(), box.top(), box.right(), box.bottom()));
      words.addAll(words(found.parts()));
      return new ResultRecord(FOUND, words);
    } else if (answer instanceof Answer.Withdrawn withdrawn) {
      return new ResultRecord(WITHDRAWN, List.of(withdrawn.id()));
    } else if (answer instanceof Answer.Lines lines) {
      return new ResultRecord(LINES, words(lines.parts()));
    } else if (answer instanceof Answer.Full full) {
      return new ResultRecord(FULL, List.of(full.buffer().code(), full.stroke()));
    }
    return new ResultRecord(FINISHED, List.of(((Answer.Finished) answer).strokes(), VERSION));
  }

  /** The answer in a record, or nothing if it makes no sense with this dictionary. */
  public static Optional<Answer> decode(ResultRecord record, FigureDictionary dictionary) {
    List<Integer> words = record.words();
    int size = words.size();
    Answer answer =
        switch (record.kind()) {
          case FOUND -> isFigure(words, dictionary) ? found(words) : null;
          case WITHDRAWN -> size == 1 ? new Answer.Withdrawn(words.get(0)) : null;
          case LINES -> size % PART_WORDS == 0 ? new Answer.Lines(parts(words)) : null;
          case FULL ->
              size == 2 && words.get(0) < Answer.Buffer.values().length
                  ? new Answer.Full(Answer.Buffer.values()[words.get(0)], words.get(1))
                  : null;
          case FINISHED ->
              size == 1 || (size == 2 && words.get(1) == VERSION)
                  ? new Answer.Finished(words.get(0))
                  : null;
          default -> null;
        };
    return Optional.ofNullable(answer);
  }

  /** Whether a record is of a kind that has a meaning here. Other kinds are free for any use. */
  static boolean isOfKnownKind(ResultRecord record) {
    return record.kind() >= FOUND && record.kind() <= FINISHED;
  }

  private static boolean isFigure(List<Integer> words, FigureDictionary dictionary) {
    return words.size() > FOUND_WORDS
        && (words.size() - FOUND_WORDS) % PART_WORDS == 0
        && words.get(1) < dictionary.entries().size()
        && words.get(2) < dictionary.entries().get(words.get(1)).shapes().size();
  }

  private static Answer found(List<Integer> words) {
    return new Answer.Found(
        words.get(0),
        new Match(words.get(1), words.get(2), words.get(3) != 0, words.get(4), words.get(5)),
        new Bounds(words.get(6), words.get(7), words.get(8), words.get(9)),
        parts(words.subList(FOUND_WORDS, words.size())));
  }

  private static List<Integer> words(List<Answer.Part> parts) {
    List<Integer> words = new ArrayList<>();
    parts.forEach(p -> words.addAll(List.of(p.stroke(), p.from(), p.to(), p.outline() ? 1 : 0)));
    return words;
  }

  private static List<Answer.Part> parts(List<Integer> words) {
    List<Answer.Part> parts = new ArrayList<>();
    for (int i = 0; i < words.size(); i += PART_WORDS) {
      parts.add(
          new Answer.Part(words.get(i), words.get(i + 1), words.get(i + 2), words.get(i + 3) != 0));
    }
    return parts;
  }
}
