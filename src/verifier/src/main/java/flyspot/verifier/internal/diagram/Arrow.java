package flyspot.verifier.internal.diagram;

import java.util.List;

/** The transitions from one state to another, with the place of their label. */
public record Arrow(String from, String to, Curve curve, List<String> lines, Box labelBox) {
  public static final int LINE_HEIGHT = 16;

  private static final double LETTER_WIDTH = 7.5;

  /** An upright rectangle. */
  public record Box(double left, double top, double width, double height) {
    static Box around(Spot centre, double width, double height) {
      return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    static Box forText(Spot centre, List<String> lines) {
      int longest = lines.stream().mapToInt(String::length).max().orElse(0);
      return around(centre, LETTER_WIDTH * longest + 6, LINE_HEIGHT * lines.size());
    }

    boolean overlaps(Box other) {
      return left < other.left + other.width
          && other.left < left + width
          && top < other.top + other.height
          && other.top < top + height;
    }

    Box joined(Box other) {
      double x = Math.min(left, other.left);
      double y = Math.min(top, other.top);
      return new Box(
          x,
          y,
          Math.max(left + width, other.left + other.width) - x,
          Math.max(top + height, other.top + other.height) - y);
    }
  }
}
