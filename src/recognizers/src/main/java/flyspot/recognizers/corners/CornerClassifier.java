package flyspot.recognizers.corners;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Classes;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.mesh.DirectionMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Narrows a frame down to a few kanji by its four corners, after Shen and others. Thread-safe. */
public final class CornerClassifier {
  /** The cells along each side of a frame. */
  public static final int FRAME_SIZE = 48;

  // More than this is noise; the densest kanji have half as many.
  private static final int MOST_NODES = 130;

  private static final int LARGEST_GROUP = 800;
  private static final int LONGEST_LIST = 80;

  // A cost is the negative logarithm of the habits, to which the second step adds the mesh
  // distance.
  private static final double UNSEEN_HABIT = 0.7;
  private static final double MESH_WEIGHT = 100;
  private static final double LIST_MARGIN = 11;

  private final Method method;
  private final CornerIndex index;
  private final List<float[]> meshes;

  private record Ranked(int entry, double cost) {}

  /** A classifier that answers with those kanji of the index that the classes allow. */
  public CornerClassifier(Method method, CornerIndex index, Classes classes) {
    classes.requireAnyOf(index.labels());
    this.method = method;
    this.index = index.only(classes);
    meshes = this.index.entries().stream().map(IndexEntry::meshValues).toList();
  }

  /** Reads a frame of 48 by 48 that the kanji fills in width or height. */
  public CornerReading read(Bitmap frame) {
    CornerCoding coding = CornerCoding.of(frame, method);
    if (!LineElements.canCut(coding.skeleton()) || coding.nodes().size() > MOST_NODES) {
      return new CornerReading(coding, List.of(), List.of());
    }
    if (method == Method.PAPER) {
      List<String> group =
          coding.codes().stream()
              .flatMap(code -> index.kanjiWith(code).stream())
              .distinct()
              .toList();
      return new CornerReading(coding, group, group);
    }
    List<Ranked> group = byCorners(coding);
    return new CornerReading(coding, labels(group), labels(byMesh(group, coding)));
  }

  // Step 1: the kanji that are most often written with these corners.
  private List<Ranked> byCorners(CornerCoding coding) {
    double[] costs = new double[meshes.size()];
    for (Corner corner : Corner.values()) {
      List<Integer> digits = coding.digits(corner);
      for (int i = 0; i < costs.length; i++) {
        double ninths = 0;
        for (int digit : digits) {
          ninths += index.entries().get(i).habit(corner, digit);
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
    return ranked.stream().map(one -> index.entries().get(one.entry()).label()).distinct().toList();
  }
}
