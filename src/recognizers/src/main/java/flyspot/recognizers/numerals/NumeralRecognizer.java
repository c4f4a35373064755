package flyspot.recognizers.numerals;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.Classes;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.recognizers.numerals.internal.tuned.Network;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a numeral from the detector's events alone. */
public final class NumeralRecognizer {
  /** A scan with more extremal points than this shows a scribble, not a numeral. */
  public static final int MOST_POINTS = 40;

  private final NumeralDictionary dictionary;
  private final Classes classes;

  /**
   * A label with its score from the second stage.
   *
   * @param label one of the dictionary's
   * @param score higher is better
   */
  public record Candidate(String label, int score) {}

  /**
   * An answer with its grounds.
   *
   * @param label null for a reject
   * @param walk the way through the tree, for method paper
   * @param candidates the best first, for method tuned
   * @param confidence for method tuned, the network's probability of the best candidate, from 0 to
   *     1; else 0
   */
  public record Decision(
      @Nullable String label,
      ClassificationTree.@Nullable Walk walk,
      List<Candidate> candidates,
      double confidence) {
    /** A decision without a confidence. */
    public Decision(
        @Nullable String label,
        ClassificationTree.@Nullable Walk walk,
        List<Candidate> candidates) {
      this(label, walk, candidates, 0);
    }
  }

  public NumeralRecognizer(NumeralDictionary dictionary, Classes classes) {
    classes.requireAnyOf(dictionary.labels());
    this.dictionary = dictionary;
    this.classes = classes;
  }

  /** Method paper: the tree, on the events of one downward scan. */
  public Decision byOrder(List<ExtremalPoint> events) {
    ClassificationTree.Walk walk = dictionary.tree().walk(events);
    String label = walk.end().label();
    boolean accepted = isPlausible(events) && label != null && classes.allows(label);
    return new Decision(accepted ? label : null, walk, List.of());
  }

  /** Method tuned: the second stage, on the events of four scans. */
  public Decision byPositions(List<List<ExtremalPoint>> scans) {
    if (!scans.stream().allMatch(NumeralRecognizer::isPlausible)) {
      return new Decision(null, null, List.of());
    }
    Network network = dictionary.secondStage().network();
    int[] scores = network.scores(EventMaps.measure(scans));
    List<Candidate> ranked =
        IntStream.range(0, scores.length)
            .mapToObj(i -> new Candidate(dictionary.labels().get(i), scores[i]))
            .filter(candidate -> classes.allows(candidate.label))
            .sorted(Comparator.comparingInt(Candidate::score).reversed())
            .toList();
    boolean isClear =
        ranked.size() == 1 || ranked.get(0).score - ranked.get(1).score >= network.leastLead();
    boolean isKnown = ranked.get(0).score >= network.leastScore();
    double confidence = network.confidence(ranked.stream().mapToInt(Candidate::score).toArray());
    return new Decision(isClear && isKnown ? ranked.get(0).label : null, null, ranked, confidence);
  }

  private static boolean isPlausible(List<ExtremalPoint> events) {
    int points = ClassificationTree.sequence(events).size();
    return points > 0 && points <= MOST_POINTS;
  }
}
