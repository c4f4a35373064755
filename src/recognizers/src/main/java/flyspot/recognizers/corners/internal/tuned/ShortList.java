package flyspot.recognizers.corners.internal.tuned;

import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.corners.internal.dictionary.IndexEntry;
import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Method {@code tuned}: keeps the kanji whose corners fit, and of those the ones that look alike.
 */
public final class ShortList {
  private static final int LARGEST_GROUP = 800;
  private static final int LONGEST_LIST = 80;

  // A cost is the negative logarithm of the habits, to which the second step adds the mesh
  // distance.
  private static final double UNSEEN_HABIT = 0.7;
  private static final double MESH_WEIGHT = 100;
  private static final double LIST_MARGIN = 11;

  private final List<IndexEntry> entries;
  private final List<float[]> meshes;

  private record Ranked(int entry, double cost) {}

  public ShortList(List<IndexEntry> entries) {
    this.entries = entries;
    meshes = entries.stream().map(IndexEntry::meshValues).toList();
  }

  /** Both steps, for a frame that has lines. */
  public CornerReading read(CornerCoding coding) {
    List<Ranked> group = byCorners(coding);
    return new CornerReading(coding, labels(group), labels(byMesh(group, coding)));
  }

  // Step 1: the kanji that are most often written with these corners.
  private List<Ranked> byCorners(CornerCoding coding) {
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
    List<Ranked> all = new ArrayList<>();
    for (double cost : costs) {
      all.add(new Ranked(all.size(), cost));
    }
    return best(all, LARGEST_GROUP);
  }

  // Step 2, which section 4 asks for: the directions of the lines in the whole frame.
  private List<Ranked> byMesh(List<Ranked> group, CornerCoding coding) {
    float[] mesh = IndexEntry.MESH.of(LineElements.of(coding.skeleton(), 2));
    List<Ranked> compared = new ArrayList<>();
    for (Ranked member : group) {
      double distance = DirectionMesh.distance(mesh, meshes.get(member.entry()));
      compared.add(new Ranked(member.entry(), member.cost() + MESH_WEIGHT * distance));
    }
    List<Ranked> list = best(compared, LONGEST_LIST);
    return list.stream().filter(one -> one.cost() <= list.get(0).cost() + LIST_MARGIN).toList();
  }

  private static List<Ranked> best(List<Ranked> ranked, int count) {
    return ranked.stream().sorted(Comparator.comparingDouble(Ranked::cost)).limit(count).toList();
  }

  private List<String> labels(List<Ranked> ranked) {
    return ranked.stream().map(one -> entries.get(one.entry()).label()).distinct().toList();
  }
}
