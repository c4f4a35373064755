package flyspot.recognizers.kanji;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.Ink;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.training.FormBuilder;
import flyspot.recognizers.kanji.internal.training.PointWeights;
import flyspot.recognizers.kanji.internal.training.WeightFitting;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.Comparator;
import java.util.List;

/** Derives a dictionary's forms from standard strokes. The same input gives the same form. */
public final class KanjiTrainer {
  private static final int MOST_GUESSED_LINES = 30;

  private KanjiTrainer() {}

  /** A dictionary of one form, from strokes in any units. */
  public static KanjiDictionary learn(String label, Ink strokes) {
    return learn(label, PenLines.of(strokes));
  }

  /** A dictionary of one form, whose strokes are guessed from a scanned frame. */
  public static KanjiDictionary learn(String label, Bitmap frame) {
    // A dry pen leaves many scraps, which are no strokes.
    return learn(
        label,
        PenLines.of(Skeleton.of(frame)).stream()
            .sorted(Comparator.comparingDouble(Lines::length).reversed())
            .limit(MOST_GUESSED_LINES)
            .toList());
  }

  /**
   * Fits the weights of {@code tuned} to synthetic handwriting, and gives them as text. The
   * dictionary needs two forms of most kanji, from different hands. It takes about a minute of
   * processor time.
   */
  public static String fitWeights(KanjiDictionary dictionary) {
    return WeightFitting.fit(dictionary.forms(), KanjiDictionary.signs().forms()).toText();
  }

  private static KanjiDictionary learn(String label, List<List<Point>> lines) {
    WordReader.requireLabel(label);
    if (lines.stream().mapToDouble(Lines::length).sum() == 0) {
      throw new BadInputException("the sample of " + label + " has no lines");
    }
    if (lines.size() <= StandardForm.MOST_STROKES) {
      StandardForm form = FormBuilder.build(label, lines);
      if (form.strokes().size() <= StandardForm.MOST_STROKES
          && form.points().size() <= StandardForm.MOST_POINTS) {
        return new KanjiDictionary(List.of(PointWeights.assign(form)));
      }
    }
    throw new BadInputException("the sample of " + label + " has too many strokes");
  }
}
