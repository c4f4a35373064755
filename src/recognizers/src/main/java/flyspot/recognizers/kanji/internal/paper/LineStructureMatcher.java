package flyspot.recognizers.kanji.internal.paper;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiReading.Candidate;
import flyspot.recognizers.kanji.KanjiReading.Stage;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.matching.Matcher;
import flyspot.recognizers.skeleton.Skeleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Method {@code paper}: the multistage line structure matching of Fig. 3. */
public final class LineStructureMatcher implements Matcher {
  private static final int MOST_STRUCTURE_SEARCHES = 200;

  private final List<FormMatch.Placed> forms;

  public LineStructureMatcher(List<StandardForm> forms) {
    this.forms = forms.stream().map(FormMatch.Placed::of).toList();
  }

  @Override
  public Verdict match(Bitmap frame, Skeleton skeleton, List<FeaturePoint> points) {
    PresentedPattern pattern = new PresentedPattern(frame, skeleton, points);
    List<FormMatch> all = forms.stream().map(form -> new FormMatch(form, pattern)).toList();
    List<FormMatch> first = passing(all, FormMatch::matchPoints);
    List<FormMatch> second = passing(first, FormMatch::traceStrokes);
    List<FormMatch> searched = second.subList(0, Math.min(second.size(), MOST_STRUCTURE_SEARCHES));
    List<FormMatch> third = passing(searched, FormMatch::matchStructure);

    // Section 4.5: the highest stage passed, and within it the largest sum of indices.
    List<FormMatch> ranking =
        Stream.of(third, second, first).flatMap(left -> byIndex(left).stream()).distinct().toList();
    return new Verdict(
        !ranking.isEmpty(),
        ranking.stream().map(form -> new Candidate(form.label(), form.index())).toList(),
        ranking.isEmpty() ? List.of() : ranking.get(0).lines(),
        List.of(stage("points", first), stage("strokes", second), stage("structure", third)),
        ranking.isEmpty() ? 0 : ranking.get(0).index());
  }

  private static List<FormMatch> passing(List<FormMatch> forms, Predicate<FormMatch> stage) {
    List<FormMatch> passed = new ArrayList<>();
    for (FormMatch form : forms) {
      if (stage.test(form)) {
        passed.add(form);
      }
    }
    return byIndex(passed);
  }

  private static List<FormMatch> byIndex(List<FormMatch> forms) {
    return forms.stream().sorted(Comparator.comparingDouble(FormMatch::index).reversed()).toList();
  }

  private static Stage stage(String name, List<FormMatch> left) {
    return Matcher.stage(name, left.stream().map(FormMatch::label).toList());
  }
}
