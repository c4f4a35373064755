package flyspot.recognizers.kanji.internal.tuned;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.kanji.KanjiReading.Candidate;
import flyspot.recognizers.kanji.internal.dictionary.StandardForm;
import flyspot.recognizers.kanji.internal.matching.Matcher;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import flyspot.recognizers.skeleton.internal.mesh.Moments;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Method {@code tuned}: a statistical preselection, as section 5 recommends, and then an elastic
 * fit of the strokes of the forms that it leaves.
 */
public final class TunedMatcher implements Matcher {
  private static final DirectionMesh MESH = new DirectionMesh(8);
  private static final int MESH_PIECE_CELLS = 2;
  private static final int FIT_PIECE_CELLS = 3;
  private static final int PRESELECTED_FORMS = 24;
  private static final double HALF_SCORE_COST = 30;
  private static final double REJECT_COST = 38;

  // A candidate that costs this much more than the best is out.
  private static final double CLEAR_LEAD = 3;

  private final List<StandardForm> forms;
  private final List<float[]> meshes;

  /** A form and the distance of its mesh. */
  private record Preselected(StandardForm form, double distance) {}

  /** A form's strokes on the pattern, in the normalized box. */
  private record Fit(String label, List<List<Point>> strokes, Mismatch mismatch) {
    double cost() {
      return mismatch.cost();
    }
  }

  public TunedMatcher(List<StandardForm> forms) {
    this.forms = forms;
    meshes =
        forms.parallelStream()
            .map(form -> MESH.of(LineElements.of(form.penLines(), MESH_PIECE_CELLS)))
            .toList();
  }

  @Override
  public Verdict match(Bitmap frame, Skeleton skeleton, List<FeaturePoint> points) {
    List<LineElements.Element> elements = LineElements.of(skeleton, MESH_PIECE_CELLS);
    Moments moments = new Moments(elements);
    List<Preselected> preselected = preselect(MESH.of(elements));
    Mismatch.Written written = normalized(skeleton, points, moments);
    List<Fit> fits =
        preselected.stream()
            .map(candidate -> fit(candidate, written))
            .sorted(Comparator.comparingDouble(Fit::cost))
            .toList();
    Fit best = fits.get(0);
    double limit = Math.min(REJECT_COST, best.cost() + CLEAR_LEAD);
    List<String> close = fits.stream().filter(f -> f.cost() <= limit).map(Fit::label).toList();
    return new Verdict(
        !close.isEmpty(),
        fits.stream().map(TunedMatcher::candidate).toList(),
        Lines.mapped(best.strokes(), moments::restore),
        List.of(
            Matcher.stage("preselection", preselected.stream().map(p -> p.form().label()).toList()),
            Matcher.stage("structure", close)),
        share(fits));
  }

  // Costs are negative logarithms of odds, so this is the best kanji's share of the chances.
  private static double share(List<Fit> fits) {
    double own = 0;
    double all = 0;
    for (Fit fit : fits) {
      double odds = StrictMath.exp(fits.get(0).cost() - fit.cost());
      own += fit.label().equals(fits.get(0).label()) ? odds : 0;
      all += odds;
    }
    return own / all;
  }

  private List<Preselected> preselect(float[] mesh) {
    // The bits of positive floats sort as the floats do, so one long holds distance and index.
    long[] order = new long[forms.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = (long) Float.floatToIntBits(DirectionMesh.distance(mesh, meshes.get(i))) << 32 | i;
    }
    Arrays.sort(order);
    return Arrays.stream(order)
        .limit(PRESELECTED_FORMS)
        .mapToObj(
            key -> new Preselected(forms.get((int) key), Float.intBitsToFloat((int) (key >> 32))))
        .toList();
  }

  private static Mismatch.Written normalized(
      Skeleton skeleton, List<FeaturePoint> points, Moments moments) {
    return new Mismatch.Written(
        new Pieces(
            LineElements.of(skeleton, FIT_PIECE_CELLS).stream()
                .map(e -> e.mapped(moments))
                .toList()),
        points.stream().filter(p -> p.degree() == 1).map(FeaturePoint::at).map(moments).toList(),
        points.stream().map(FeaturePoint::at).map(moments).toList());
  }

  private static Fit fit(Preselected candidate, Mismatch.Written written) {
    List<List<Point>> lines = candidate.form().penLines();
    List<List<Point>> standard =
        Lines.mapped(lines, new Moments(LineElements.of(lines, MESH_PIECE_CELLS)));
    ElasticMatch match = new ElasticMatch(standard, written.pieces());
    return new Fit(
        candidate.form().label(),
        match.fitted(),
        Mismatch.of(candidate.distance(), standard, match, written));
  }

  private static Candidate candidate(Fit fit) {
    return new Candidate(fit.label(), HALF_SCORE_COST / (HALF_SCORE_COST + fit.cost()));
  }
}
