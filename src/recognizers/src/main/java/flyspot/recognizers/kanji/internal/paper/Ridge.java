package flyspot.recognizers.kanji.internal.paper;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Walks along the middle of the lines of an unthinned pattern (section 4.3). */
final class Ridge {
  private static final double STEP = 1.5;
  private static final double LOOK_AHEAD = 3;
  private static final int TURNS_EACH_WAY = 4;
  private static final double TURN_RADIANS = Math.toRadians(12);
  private static final double TURN_COST = 0.03;
  private static final double LEAST_HEIGHT = 0.2;
  private static final int MOST_STEPS_OFF = 1;
  private static final int MARGIN = 8;
  private static final int MOST_BLUR_PASSES = 6;
  private static final double[] COS = new double[2 * TURNS_EACH_WAY + 1];
  private static final double[] SIN = new double[2 * TURNS_EACH_WAY + 1];

  static {
    for (int i = 0; i < COS.length; i++) {
      COS[i] = StrictMath.cos((i - TURNS_EACH_WAY) * TURN_RADIANS);
      SIN[i] = StrictMath.sin((i - TURNS_EACH_WAY) * TURN_RADIANS);
    }
  }

  private final int stride;
  private final float[] height;
  private final double arrival;

  /** The potential is the ink blurred, so it peaks at the middle of each line. */
  Ridge(Bitmap pattern, double penWidth) {
    stride = pattern.width() + 2 * MARGIN;
    arrival = 2 + penWidth / 4;
    float[] blurred = new float[stride * (pattern.height() + 2 * MARGIN)];
    for (int cell = 0; cell < blurred.length; cell++) {
      blurred[cell] = pattern.isInk(cell % stride - MARGIN, cell / stride - MARGIN) ? 1 : 0;
    }
    for (int pass = 0; pass < Math.max(2, Math.min(MOST_BLUR_PASSES, penWidth - 2)); pass++) {
      blurred = smoothed(smoothed(blurred, 1), stride);
    }
    // A thin line blurs to a low ridge.
    float gain = (float) Math.max(1, 3 / penWidth);
    for (int cell = 0; cell < blurred.length; cell++) {
      blurred[cell] *= gain;
    }
    height = blurred;
  }

  private static float[] smoothed(float[] values, int step) {
    float[] result = new float[values.length];
    for (int i = step; i < values.length - step; i++) {
      result[i] = (values[i - step] + 2 * values[i] + values[i + step]) / 4;
    }
    return result;
  }

  /** The way along the ridge from one point to another; none if the line breaks off. */
  Optional<List<Point>> follow(Point start, Point goal) {
    List<Point> path = new ArrayList<>(List.of(start));
    Point at = start;
    int stepsOff = 0;
    // Every step gains on the goal, because it turns less than 60 degrees from it.
    while (at.distanceTo(goal) > arrival) {
      at = step(at, goal);
      path.add(at);
      if (heightAt(at.x(), at.y()) < LEAST_HEIGHT && ++stepsOff > MOST_STEPS_OFF) {
        return Optional.empty();
      }
    }
    path.add(goal);
    return Optional.of(path);
  }

  private Point step(Point at, Point goal) {
    double distance = at.distanceTo(goal);
    double aheadX = (goal.x() - at.x()) / distance;
    double aheadY = (goal.y() - at.y()) / distance;
    double best = Double.NEGATIVE_INFINITY;
    Point next = at;
    for (int i = 0; i < COS.length; i++) {
      double dx = aheadX * COS[i] - aheadY * SIN[i];
      double dy = aheadX * SIN[i] + aheadY * COS[i];
      double worth =
          heightAt(at.x() + STEP * dx, at.y() + STEP * dy)
              + heightAt(at.x() + LOOK_AHEAD * dx, at.y() + LOOK_AHEAD * dy)
              - TURN_COST * Math.abs(i - TURNS_EACH_WAY);
      if (worth > best) {
        best = worth;
        next = new Point(at.x() + STEP * dx, at.y() + STEP * dy);
      }
    }
    return next;
  }

  private double heightAt(double x, double y) {
    int column = (int) (x + MARGIN);
    int row = (int) (y + MARGIN);
    int cell = row * stride + column;
    if (column < 0 || column >= stride - 1 || row < 0 || cell + stride + 1 >= height.length) {
      return 0;
    }
    double right = x + MARGIN - column;
    double down = y + MARGIN - row;
    return (1 - down) * ((1 - right) * height[cell] + right * height[cell + 1])
        + down * ((1 - right) * height[cell + stride] + right * height[cell + stride + 1]);
  }
}
