package flyspot.recognizers.corners;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.internal.paper.CornerGraph;
import flyspot.recognizers.corners.internal.paper.CornerGraph.Node;
import flyspot.recognizers.corners.internal.paper.FeatureCodes;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.Skeleton;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * A frame taken through the steps of Fig. 1: thinning, the graph, the nearest nodes, their codes.
 *
 * @param nodes the places of all nodes of the graph
 * @param features corner by corner, the nearest node first; none for a blank frame
 */
public record CornerCoding(
    Bitmap frame, Skeleton skeleton, List<Point> nodes, List<CornerFeature> features) {
  private static final int PAPER_ARM_CELLS = 2;
  private static final double EXACT_TIE_CELLS = 1e-9;

  // Stubs and bends this short come from the pen's entry or from thinning (Fig. 4), and a hand
  // moves a node this far with ease.
  private static final int TUNED_ARM_CELLS = 5;
  private static final double TUNED_STUB_CELLS = 4;
  private static final double TUNED_TIE_CELLS = 3;

  /** Codes a frame of 48 by 48. */
  public static CornerCoding of(Bitmap frame, Method method) {
    int size = CornerClassifier.FRAME_SIZE;
    if (frame.width() != size || frame.height() != size) {
      throw new IllegalArgumentException(
          "a frame must be 48x48, not " + frame.width() + "x" + frame.height());
    }
    boolean tuned = method == Method.TUNED;
    Skeleton thin = Skeleton.of(frame);
    Skeleton skeleton = tuned ? thin.without(twig -> Lines.length(twig) <= TUNED_STUB_CELLS) : thin;
    List<Node> nodes = new CornerGraph(skeleton, tuned ? TUNED_ARM_CELLS : PAPER_ARM_CELLS).nodes();
    // A lone cell is more often a speck than a dot.
    List<Node> eligible = nodes.stream().filter(node -> !tuned || node.degree() > 0).toList();
    List<CornerFeature> features = new ArrayList<>();
    for (Corner corner : Corner.values()) {
      for (Node node :
          CornerGraph.nearest(eligible, corner.at(), tuned ? TUNED_TIE_CELLS : EXACT_TIE_CELLS)) {
        features.add(new CornerFeature(corner, node.at(), FeatureCodes.of(node, corner.at())));
      }
    }
    return new CornerCoding(
        frame, skeleton, nodes.stream().map(Node::at).toList(), List.copyOf(features));
  }

  /** The four-digit code, and after it the others that ties allow; none for a blank frame. */
  public List<String> codes() {
    List<String> codes = List.of("");
    for (Corner corner : Corner.values()) {
      List<Integer> digits = FeatureCodes.digitsAt(features, corner);
      codes = codes.stream().flatMap(head -> digits.stream().map(digit -> head + digit)).toList();
    }
    return codes;
  }
}
