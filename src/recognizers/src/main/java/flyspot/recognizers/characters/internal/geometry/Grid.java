package flyspot.recognizers.characters.internal.geometry;

import java.util.List;

/** The 64 by 64 grid of a dictionary's points, and their text: one base-64 digit a coordinate. */
public final class Grid {
  public static final int SIDE = 63;

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  private static final float TOLERANCE = 0.8f;

  private Grid() {}

  /** Section 4.2.1: centres the strokes and scales their longer side, keeping the aspect ratio. */
  public static Affine fitting(List<Polyline> strokes) {
    return Extent.of(strokes).fitting(SIDE).shifted(SIDE / 2f, SIDE / 2f);
  }

  /** Strokes on the grid, without the points that hardly change their course. */
  public static List<Polyline> simplified(List<Polyline> strokes) {
    return strokes.stream().map(stroke -> stroke.simplified(TOLERANCE)).toList();
  }

  public static String text(Polyline points) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.size(); i++) {
      text.append(DIGITS.charAt((int) points.x(i))).append(DIGITS.charAt((int) points.y(i)));
    }
    return text.toString();
  }

  /** Reads what {@link #text} wrote; anything else is an illegal argument. */
  public static Polyline parse(String text) {
    if (text.isEmpty() || text.length() % 2 != 0) {
      throw new IllegalArgumentException(text);
    }
    float[] xy = new float[text.length()];
    for (int i = 0; i < xy.length; i++) {
      xy[i] = DIGITS.indexOf(text.charAt(i));
      if (xy[i] < 0) {
        throw new IllegalArgumentException(text);
      }
    }
    return new Polyline(xy);
  }
}
