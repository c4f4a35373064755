package flyspot.recognizers.kanji;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Bitmap;
import flyspot.kernel.Ink;
import flyspot.recognizers.kanji.StandardForm.KeyPoint;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.dictionary.WordReader;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.training.Distortion;
import flyspot.recognizers.skeleton.internal.training.Pen;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Derives a dictionary's forms from standard strokes. The same input gives the same form. */
public final class KanjiTrainer {
  private static final int SAMPLES = 4;
  private static final int MOST_GUESSED_LINES = 30;
  private static final double FOUND_WITHIN_CELLS = 5;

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

  private static KanjiDictionary learn(String label, List<List<Point>> lines) {
    WordReader.requireLabel(label);
    if (lines.stream().mapToDouble(Lines::length).sum() == 0) {
      throw new BadInputException("the sample of " + label + " has no lines");
    }
    if (lines.size() <= StandardForm.MOST_STROKES) {
      StandardForm form = FormBuilder.build(label, lines);
      if (form.strokes().size() <= StandardForm.MOST_STROKES
          && form.points().size() <= StandardForm.MOST_POINTS) {
        return new KanjiDictionary(List.of(weighted(form)));
      }
    }
    throw new BadInputException("the sample of " + label + " has too many strokes");
  }

  // Section 2: a point weighs as much as it is easy to extract from sample patterns.
  static StandardForm weighted(StandardForm form) {
    int[] timesFound = new int[form.points().size()];
    for (int sample = 0; sample < SAMPLES; sample++) {
      Distortion hand = new Distortion((long) form.label().hashCode() * SAMPLES + sample);
      Pen pen = hand.pen(KanjiRecognizer.FRAME_SIZE);
      List<List<Point>> lines = Lines.mapped(form.penLines(), hand);
      UnaryOperator<Point> placing = pen.placing(lines);
      List<FeaturePoint> extracted = FeatureExtraction.of(Skeleton.of(pen.write(lines)));
      for (int i = 0; i < timesFound.length; i++) {
        KeyPoint point = form.points().get(i);
        Point place = placing.apply(hand.apply(point.at()));
        timesFound[i] += extracted.stream().anyMatch(q -> shows(q, point, place)) ? 1 : 0;
      }
    }
    List<KeyPoint> points = new ArrayList<>();
    for (KeyPoint point : form.points()) {
      points.add(new KeyPoint(point.at(), point.directions(), 1 + timesFound[points.size()]));
    }
    return form.withPoints(points);
  }

  private static boolean shows(FeaturePoint extracted, KeyPoint point, Point place) {
    return extracted.at().distanceTo(place) <= FOUND_WITHIN_CELLS
        && point.directions().stream().allMatch(d -> extracted.hasLine(d, FormMatch.BETA_DEGREES));
  }
}
