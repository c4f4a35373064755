package flyspot.recognizers.kanji.internal.tuned;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiReading.Candidate;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.matching.Matcher;
import flyspot.recognizers.kanji.internal.tuned.Repertoire.Fit;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Method {@code tuned}: a statistical preselection, as section 5 recommends, then an elastic fit of
 * the strokes of the forms that it leaves, and last the question whether to believe the best.
 */
public final class TunedMatcher implements Matcher {
  private static final Weights WEIGHTS = Weights.bundled();
  private static final double HALF_SCORE_COST = 30;
  private static final double LEAST_CONFIDENCE = 0.05;

  // A candidate that costs this much more than the best is out.
  private static final double CLEAR_LEAD = 3;

  private final Repertoire kanji;
  private final Repertoire signs;

  /** The signs are never an answer: a pattern that fits one better than any kanji is in doubt. */
  public TunedMatcher(List<StandardForm> forms, List<StandardForm> signs) {
    Set<String> answers = forms.stream().map(StandardForm::label).collect(Collectors.toSet());
    kanji = new Repertoire(forms);
    this.signs = new Repertoire(signs.stream().filter(s -> !answers.contains(s.label())).toList());
  }

  @Override
  public Verdict match(Bitmap frame, Skeleton skeleton, List<FeaturePoint> points) {
    Written written = new Written(frame, skeleton, points);
    List<Fit> preselected = kanji.fitKanji(written);
    List<Fit> fits =
        preselected.stream().sorted(Comparator.comparingDouble(WEIGHTS::cost)).toList();
    Fit best = fits.get(0);
    double known = WEIGHTS.chanceKnown(WEIGHTS.evidence(written, best, signs.fitSigns(written)));
    double confidence = known * shareOfBest(fits);
    boolean accepted = confidence >= LEAST_CONFIDENCE;
    double limit = WEIGHTS.cost(best) + CLEAR_LEAD;
    List<Fit> close = fits.stream().filter(fit -> accepted && WEIGHTS.cost(fit) <= limit).toList();
    return new Verdict(
        accepted,
        fits.stream().map(TunedMatcher::candidate).toList(),
        Lines.mapped(best.strokes(), written::restore),
        List.of(
            Matcher.stage("preselection", preselected.stream().map(Fit::label).toList()),
            Matcher.stage("structure", close.stream().map(Fit::label).toList())),
        confidence);
  }

  // The chance of the first fit's kanji, if the pattern is one of these.
  private static double shareOfBest(List<Fit> fits) {
    double own = 0;
    double all = 0;
    for (Fit fit : fits) {
      double odds = StrictMath.exp(WEIGHTS.cost(fits.get(0)) - WEIGHTS.cost(fit));
      own += fit.label().equals(fits.get(0).label()) ? odds : 0;
      all += odds;
    }
    return own / all;
  }

  private static Candidate candidate(Fit fit) {
    return new Candidate(fit.label(), HALF_SCORE_COST / (HALF_SCORE_COST + WEIGHTS.cost(fit)));
  }
}
