package flyspot.recognizers.kanji;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a frame was read as, and every step on the way. All places are cells of the frame.
 *
 * @param label the kanji, or null for a reject
 * @param candidates the best kanji, best first; a reject may have some too
 * @param strokes the best candidate's strokes: traced by {@code paper}, fitted by {@code tuned}
 * @param stages the kanji left after each stage
 * @param confidence from 0 to 1. For {@code tuned} it estimates the chance that the best candidate
 *     is right; {@code paper} makes no such estimate, and gives that candidate's score
 */
public record KanjiReading(
    @Nullable String label,
    List<Candidate> candidates,
    Bitmap frame,
    Bitmap skeleton,
    List<FeaturePoint> points,
    List<List<Point>> strokes,
    List<Stage> stages,
    double confidence) {

  /** Stands in {@link #decidedBy} for a choice by score among the kanji that the stages left. */
  public static final String BY_INDEX = "index";

  /**
   * A kanji that the frame may be.
   *
   * @param score from 0 to 1, higher for a better match; it is not a probability
   */
  public record Candidate(String label, double score) {}

  /**
   * One stage of the matching.
   *
   * @param left the kanji that passed it, best first
   */
  public record Stage(String name, List<String> left) {}

  /** A reading whose confidence is the score of its best candidate. */
  public KanjiReading(
      @Nullable String label,
      List<Candidate> candidates,
      Bitmap frame,
      Bitmap skeleton,
      List<FeaturePoint> points,
      List<List<Point>> strokes,
      List<Stage> stages) {
    this(
        label,
        candidates,
        frame,
        skeleton,
        points,
        strokes,
        stages,
        candidates.isEmpty() ? 0 : candidates.get(0).score());
  }

  /** The name of the first stage that left one kanji alone, as in the paper's Table 3. */
  public String decidedBy() {
    return stages.stream()
        .filter(stage -> stage.left().size() == 1)
        .map(Stage::name)
        .findFirst()
        .orElse(BY_INDEX);
  }
}
