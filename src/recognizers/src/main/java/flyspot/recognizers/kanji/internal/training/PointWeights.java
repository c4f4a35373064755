package flyspot.recognizers.kanji.internal.training;

import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiRecognizer;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm.KeyPoint;
import flyspot.recognizers.kanji.internal.paper.FeatureExtraction;
import flyspot.recognizers.kanji.internal.paper.Tolerances;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.training.Distortion;
import flyspot.recognizers.skeleton.internal.training.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A point weighs as much as it is easy to extract from sample patterns (section 2). */
public final class PointWeights {
  private static final int SAMPLES = 4;
  private static final double FOUND_WITHIN_CELLS = 5;

  private PointWeights() {}

  /** The form with each point weighted by how often distorted copies show it. */
  public static StandardForm assign(StandardForm form) {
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
        && point.directions().stream().allMatch(d -> Tolerances.hasLine(extracted, d));
  }
}
