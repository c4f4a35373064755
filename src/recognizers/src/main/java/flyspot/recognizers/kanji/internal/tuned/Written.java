package flyspot.recognizers.kanji.internal.tuned;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.kanji.FeaturePoint;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.Skeleton.Branch;
import flyspot.recognizers.skeleton.Skeleton.Node;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import flyspot.recognizers.skeleton.internal.mesh.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The scanned pattern, set upright and normalized, as the forms are compared with it. */
public final class Written {
  private static final int SLOPE_PIECE_CELLS = 5;
  private static final int FIT_PIECE_CELLS = 3;

  final float[] mesh;
  final Pieces pieces;
  final List<Point> ends;
  final List<Point> junctions;
  final List<Point> points;

  private final Skeleton skeleton;
  private final Upright upright;
  private final Moments moments;
  private final List<Integer> branchOfPiece = new ArrayList<>();
  private final int[] islandOfNode;

  /** The skeleton has at least one branch. */
  public Written(Bitmap frame, Skeleton thinned, List<FeaturePoint> featurePoints) {
    skeleton = ShortStrokes.restored(thinned, frame);
    upright = new Upright(LineElements.of(skeleton, SLOPE_PIECE_CELLS));
    List<Element> fine =
        LineElements.of(skeleton, Repertoire.MESH_PIECE_CELLS).stream()
            .map(element -> element.mapped(upright))
            .toList();
    moments = new Moments(fine);
    mesh = Repertoire.MESH.of(fine);
    List<Element> coarse = new ArrayList<>();
    for (int branch = 0; branch < branchCount(); branch++) {
      for (Element element :
          LineElements.of(skeleton, skeleton.branches().get(branch), FIT_PIECE_CELLS)) {
        coarse.add(element.mapped(this::normalize));
        branchOfPiece.add(branch);
      }
    }
    pieces = new Pieces(coarse);
    ends = nodes(degree -> degree == 1);
    junctions = nodes(degree -> degree > 2);
    points = featurePoints.stream().map(FeaturePoint::at).map(this::normalize).toList();
    islandOfNode = islands(skeleton);
  }

  int branchCount() {
    return skeleton.branches().size();
  }

  int branchOf(int piece) {
    return branchOfPiece.get(piece);
  }

  /** Islands are the parts of the skeleton that do not touch. Their numbers are less than this. */
  int islandLimit() {
    return islandOfNode.length;
  }

  int islandOf(int piece) {
    return islandOfNode[skeleton.branches().get(branchOf(piece)).from()];
  }

  /** From the normalized box back to the frame. */
  Point restore(Point point) {
    return upright.restore(moments.restore(point));
  }

  private Point normalize(Point point) {
    return moments.apply(upright.apply(point));
  }

  private List<Point> nodes(IntPredicate degree) {
    return skeleton.nodes().stream()
        .filter(node -> degree.test(node.degree()))
        .map(Node::at)
        .map(this::normalize)
        .toList();
  }

  private static int[] islands(Skeleton skeleton) {
    int[] islands = new int[skeleton.nodes().size()];
    Arrays.setAll(islands, node -> node);
    for (Branch branch : skeleton.branches()) {
      int from = islands[branch.from()];
      int to = islands[branch.to()];
      Arrays.setAll(islands, node -> islands[node] == from ? to : islands[node]);
    }
    return islands;
  }
}
