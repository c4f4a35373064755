package flyspot.recognizers.kanji;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.KanjiReading.Candidate;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.matching.Matcher;
import flyspot.recognizers.kanji.internal.matching.Matcher.Verdict;
import flyspot.recognizers.kanji.internal.paper.FeatureExtraction;
import flyspot.recognizers.kanji.internal.paper.LineStructureMatcher;
import flyspot.recognizers.kanji.internal.tuned.TunedMatcher;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a kanji from a scanner frame, after Ogi, Deguchi and Morishita. Thread-safe. */
public final class KanjiRecognizer {
  /** The cells along each side of a frame. */
  public static final int FRAME_SIZE = 64;

  private static final int MOST_CANDIDATES = 10;

  // Twice what the densest kanji have. Noise has more, and would cost much to match.
  private static final int MOST_FEATURE_POINTS = 160;

  private final Matcher matcher;

  /** A recognizer that answers with those kanji of the dictionary that the classes allow. */
  public KanjiRecognizer(Method method, KanjiDictionary dictionary, Classes classes) {
    classes.requireAnyOf(dictionary.labels());
    List<StandardForm> forms = dictionary.only(classes).forms();
    matcher =
        method == Method.PAPER
            ? new LineStructureMatcher(forms)
            : new TunedMatcher(forms, KanjiDictionary.signs().forms());
  }

  /** Reads a frame of 64 by 64 that the kanji fills in width or height. */
  public KanjiReading read(Bitmap frame) {
    if (frame.width() != FRAME_SIZE || frame.height() != FRAME_SIZE) {
      throw new IllegalArgumentException(
          "a frame must be 64x64, not " + frame.width() + "x" + frame.height());
    }
    Skeleton skeleton = Skeleton.of(frame);
    List<FeaturePoint> points = FeatureExtraction.of(skeleton);
    boolean hasLines = LineElements.canCut(skeleton) && points.size() <= MOST_FEATURE_POINTS;
    Verdict verdict = hasLines ? matcher.match(frame, skeleton, points) : Verdict.NO_KANJI;
    Map<String, Candidate> best = new LinkedHashMap<>();
    verdict.ranking().forEach(candidate -> best.putIfAbsent(candidate.label(), candidate));
    return new KanjiReading(
        verdict.accepted() ? verdict.ranking().get(0).label() : null,
        best.values().stream().limit(MOST_CANDIDATES).toList(),
        frame,
        skeleton.cells(),
        List.copyOf(points),
        verdict.strokes(),
        verdict.stages(),
        verdict.confidence());
  }
}
