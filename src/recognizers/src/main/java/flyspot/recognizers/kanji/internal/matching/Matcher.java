package flyspot.recognizers.kanji.internal.matching;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiReading.Candidate;
import flyspot.recognizers.kanji.KanjiReading.Stage;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import java.util.List;

/** What the two methods do differently: from the skeleton and its points to ranked kanji. */
public interface Matcher {
  /** The ranking may name a kanji once for each of its forms. */
  record Verdict(
      boolean accepted,
      List<Candidate> ranking,
      List<List<Point>> strokes,
      List<Stage> stages,
      double confidence) {
    public static final Verdict NO_KANJI = new Verdict(false, List.of(), List.of(), List.of(), 0);
  }

  /** A stage that left these forms; it names each kanji once. */
  static Stage stage(String name, List<String> formLabels) {
    return new Stage(name, formLabels.stream().distinct().toList());
  }

  /** The skeleton has at least one branch. */
  Verdict match(Bitmap frame, Skeleton skeleton, List<FeaturePoint> points);
}
