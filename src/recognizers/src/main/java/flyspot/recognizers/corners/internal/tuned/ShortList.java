package flyspot.recognizers.corners.internal.tuned;

import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.corners.internal.dictionary.IndexEntry;
import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Method {@code tuned}: ranks the kanji by how alike they look and by how well their corners fit.
 * The corners never rule a kanji out, since a hand changes them too often.
 */
public final class ShortList {
  private static final int LARGEST_GROUP = 800;
  private static final int LONGEST_LIST = 80;

  // A cost is the negative logarithm of the habits, plus the weighted distance of the meshes.
  private static final double UNSEEN_HABIT = 2;
  private static final double MESH_WEIGHT = 100;
  private static final double LIST_MARGIN = 10;

  private final List<IndexEntry> entries;
  private final List<float[]> meshes;

  public ShortList(List<IndexEntry> entries) {
    this.entries = entries;
    meshes = entries.stream().map(IndexEntry::meshValues).toList();
  }

  /** Both steps, for a frame that has lines. */
  public CornerReading read(CornerCoding coding) {
    double[] corners = cornerCosts(coding);
    double[] both = meshCosts(coding);
    Arrays.setAll(both, i -> both[i] + corners[i]);
    double limit = Arrays.stream(both).min().orElseThrow() + LIST_MARGIN;
    return new CornerReading(
        coding,
        labels(ranked(corners).limit(LARGEST_GROUP)).toList(),
        labels(ranked(both).limit(LONGEST_LIST).filter(i -> both[i] <= limit)).toList());
  }

  /** So many kanji by the second step alone. */
  public List<String> byMeshAlone(CornerCoding coding, int length) {
    return labels(ranked(meshCosts(coding))).limit(length).toList();
  }

  // Step 1: how seldom each kanji is written with these corners.
  private double[] cornerCosts(CornerCoding coding) {
    double[] costs = new double[meshes.size()];
    for (Corner corner : Corner.values()) {
      List<Integer> digits = FeatureCodes.digitsAt(coding.features(), corner);
      for (int i = 0; i < costs.length; i++) {
        double ninths = 0;
        for (int digit : digits) {
          ninths += entries.get(i).habit(corner, digit);
        }
        costs[i] -= Math.log(UNSEEN_HABIT + ninths / digits.size());
      }
    }
    return costs;
  }

  // Step 2, which section 4 asks for: the directions of the lines in the whole frame.
  private double[] meshCosts(CornerCoding coding) {
    float[] mesh = IndexEntry.MESH.of(LineElements.of(coding.skeleton(), 2));
    return meshes.stream()
        .mapToDouble(own -> MESH_WEIGHT * DirectionMesh.distance(mesh, own))
        .toArray();
  }

  private static Stream<Integer> ranked(double[] costs) {
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]));
  }

  private Stream<String> labels(Stream<Integer> ranked) {
    return ranked.map(i -> entries.get(i).label()).distinct();
  }
}
