package flyspot.recognizers.corners.internal.paper;

import flyspot.recognizers.corners.CornerFeature;
import flyspot.recognizers.corners.CornerFeature.Corner;
import flyspot.recognizers.corners.internal.paper.CornerGraph.Node;
import flyspot.recognizers.skeleton.Point;
import java.util.List;

/** The eight codes of Table 1. */
public final class FeatureCodes {
  public static final List<String> MEANINGS =
      List.of(
          "blank",
          "horizontal line",
          "vertical line",
          "rising line",
          "dot",
          "falling line",
          "crossing",
          "corner");

  private static final int BLANK = 0;
  private static final int HORIZONTAL = 1;
  private static final int VERTICAL = 2;
  private static final int RISING = 3;
  private static final int DOT = 4;
  private static final int FALLING = 5;
  private static final int CROSSING = 6;
  private static final int CORNER = 7;

  private static final double BLANK_FROM_CELLS = 23;
  private static final double FLATTEST_SLOPE = 0.2;
  private static final double STEEPEST_SLOPE = 5;
  private static final double SPLIT_CROSSING_CELLS = 3;

  private FeatureCodes() {}

  /** The code of a node, seen from a corner of the frame. */
  public static int of(Node node, Point corner) {
    if (node.at.distanceTo(corner) >= BLANK_FROM_CELLS) {
      return BLANK;
    }
    if (node.degree() == 0) {
      return DOT;
    }
    if (node.degree() > 1) {
      return connections(node) >= 4 ? CROSSING : CORNER;
    }
    Node next = node.neighbours.get(0);
    if (connections(next) >= 4) {
      return CROSSING;
    }
    // With y downward a line like / has a negative slope, as in the table.
    double slope = (next.at.y() - node.at.y()) / (next.at.x() - node.at.x());
    if (Math.abs(slope) <= FLATTEST_SLOPE) {
      return HORIZONTAL;
    }
    if (Math.abs(slope) >= STEEPEST_SLOPE) {
      return VERTICAL;
    }
    if (slope < 0) {
      return RISING;
    }
    return next.degree() == 1 ? DOT : FALLING;
  }

  /** The codes that a corner was given, that of its nearest node first. */
  public static List<Integer> digitsAt(List<CornerFeature> features, Corner corner) {
    return features.stream()
        .filter(feature -> feature.corner() == corner)
        .map(CornerFeature::digit)
        .distinct()
        .toList();
  }

  // Thinning splits most crossings into two forks next to each other.
  private static int connections(Node node) {
    int connections = node.degree();
    for (Node next : node.neighbours) {
      if (node.degree() > 2
          && next.degree() > 2
          && next.at.distanceTo(node.at) <= SPLIT_CROSSING_CELLS) {
        connections += next.degree() - 2;
      }
    }
    return connections;
  }
}
