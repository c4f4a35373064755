package flyspot.app.workbench.pages;

import flyspot.app.workbench.http.Refusal;
import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.TabletSettings;
import java.time.Duration;
import java.util.List;

/**
 * A drawing surface of the pages, and the limits that bound the work on its ink. The browser has a
 * stroke as a list of points, each x, y and perhaps milliseconds.
 *
 * @param side no point lies further from the upper left corner along either axis
 * @param mmPerUnit the size of a unit on the tablet, if it has one
 * @param mostLength of all strokes together
 */
public record Pad(
    double side, double mmPerUnit, int mostStrokes, int mostPoints, double mostLength) {
  /** The square for one character. */
  public static final Pad CHARACTER = new Pad(100, Ink.NO_UNITS, 64, 10_000, 5_000);

  /** The tablet, in millimetres. */
  public static final Pad TABLET =
      new Pad(TabletSettings.STANDARD.widthMm(), 1, 500, 60_000, 30_000);

  private static final double MOST_MILLIS = Duration.ofMinutes(30).toMillis();

  public Ink ink(List<double[][]> strokes) {
    return limited(new Ink(strokes.stream().map(this::stroke).toList(), mmPerUnit));
  }

  /** The ink, unless it is past a limit. */
  public Ink limited(Ink ink) {
    List<Stroke> all = ink.strokes();
    require(all.size() <= mostStrokes, mostStrokes + " strokes");
    require(all.stream().mapToInt(Stroke::size).sum() <= mostPoints, mostPoints + " points");
    require(
        all.stream().mapToDouble(Stroke::length).sum() <= mostLength,
        Math.round(mostLength / side) + " times the width of the pad in ink");
    require(all.stream().mapToDouble(Pad::millis).sum() <= MOST_MILLIS, "30 minutes of writing");
    return ink;
  }

  /** Ink in the browser's form, to a hundredth of a unit. */
  public List<double[][]> strokes(Ink ink) {
    return ink.strokes().stream().map(this::points).toList();
  }

  private double[][] points(Stroke stroke) {
    double[][] points = new double[stroke.size()][];
    for (int i = 0; i < points.length; i++) {
      double x = rounded(stroke.x(i));
      double y = rounded(stroke.y(i));
      points[i] = stroke.hasTimes() ? new double[] {x, y, stroke.millis(i)} : new double[] {x, y};
    }
    return points;
  }

  private double rounded(double place) {
    return Math.max(0, Math.min(side, Math.rint(place * 100) / 100));
  }

  private Stroke stroke(double[][] points) {
    if (points.length == 0) {
      throw new Refusal(Refusal.BAD_REQUEST, "a stroke must have a point");
    }
    Stroke.Builder stroke = new Stroke.Builder();
    for (double[] point : points) {
      if (point.length != points[0].length || !isOnPad(point)) {
        throw new Refusal(Refusal.BAD_REQUEST, "a point must be x, y and perhaps ms, on the pad");
      } else if (point.length == 2) {
        stroke.add(point[0], point[1]);
      } else {
        stroke.add(point[0], point[1], point[2]);
      }
    }
    return stroke.build();
  }

  private boolean isOnPad(double[] point) {
    return (point.length == 2
            || (point.length == 3 && Math.abs(point[2]) < Stroke.Builder.MAX_VALUE))
        && Math.min(point[0], point[1]) >= 0
        && Math.max(point[0], point[1]) <= side;
  }

  private static double millis(Stroke stroke) {
    return stroke.hasTimes() ? Math.abs(stroke.millis(stroke.size() - 1) - stroke.millis(0)) : 0;
  }

  private static void require(boolean isWithin, String limit) {
    if (!isWithin) {
      throw new BadInputException("the drawing is past the workbench's limit of " + limit);
    }
  }
}
