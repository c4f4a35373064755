package flyspot.app.figures.internal.sketching;

import flyspot.recognizers.figures.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The faults of one freehand drawing. Those that grow with the figure are shares of its size. */
public final class ShakyHand {
  private static final double STRETCH = 0.06;
  private static final double SHEAR = 0.04;
  private static final int WAVES = 3;
  private static final double WAVE_HEIGHT = 0.008;
  private static final double STROKE_OFFSET = 0.006;
  private static final double OVERSHOOT = 0.02;
  private static final double HOOK_SHARE = 0.15;
  private static final double HOOK_MM = 1;
  private static final double TREMOR_MM = 0.08;

  private final Random random;
  private final double sizeMm;
  private final double stretch;
  private final double shear;
  private final List<Wave> waves = new ArrayList<>();

  /** A ripple across the whole sheet, so that strokes which met still nearly meet. */
  private record Wave(double alongX, double alongY, double phase, double direction) {}

  public ShakyHand(Random random, double sizeMm) {
    this.random = random;
    this.sizeMm = sizeMm;
    stretch = StrictMath.exp(noise(STRETCH));
    shear = noise(SHEAR);
    for (int i = 0; i < WAVES; i++) {
      waves.add(
          new Wave(
              noise(2 * Math.PI / sizeMm), noise(2 * Math.PI / sizeMm), anyAngle(), anyAngle()));
    }
  }

  public List<Point> draw(List<Point> exact) {
    List<Point> path = new ArrayList<>(exact);
    for (int end = 0; end < 2; end++) {
      missEnd(path);
      Collections.reverse(path);
    }
    double offsetX = noise(STROKE_OFFSET * sizeMm);
    double offsetY = noise(STROKE_OFFSET * sizeMm);
    List<Point> drawn = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Point point = warped(smoothed(path, i));
      drawn.add(
          new Point(
              point.x() + offsetX + noise(TREMOR_MM), point.y() + offsetY + noise(TREMOR_MM)));
    }
    return drawn;
  }

  // The pen stops short or runs on, and now and then flicks aside as it lifts.
  private void missEnd(List<Point> path) {
    Point end = path.get(path.size() - 1);
    double heading = Outline.heading(path.get(path.size() - 2), end);
    double missMm = noise(OVERSHOOT * sizeMm);
    while (path.size() > 2 && path.get(path.size() - 2).distanceTo(end) < -missMm) {
      path.remove(path.size() - 1);
    }
    if (missMm > 0) {
      path.add(Outline.ahead(end, heading, missMm));
    }
    if (random.nextDouble() < HOOK_SHARE) {
      path.add(Outline.ahead(path.get(path.size() - 1), heading + Math.PI + noise(1), HOOK_MM));
    }
  }

  // Rounds the corners a little.
  private static Point smoothed(List<Point> path, int index) {
    if (index == 0 || index == path.size() - 1) {
      return path.get(index);
    }
    List<Point> three = path.subList(index - 1, index + 2);
    return new Point(
        three.stream().mapToDouble(Point::x).sum() / 3,
        three.stream().mapToDouble(Point::y).sum() / 3);
  }

  private Point warped(Point point) {
    Point moved = new Point(point.x() * stretch + point.y() * shear, point.y());
    for (Wave wave : waves) {
      double height =
          StrictMath.sin(wave.alongX * point.x() + wave.alongY * point.y() + wave.phase);
      moved = Outline.ahead(moved, wave.direction, WAVE_HEIGHT * sizeMm * height);
    }
    return moved;
  }

  private double noise(double standardDeviation) {
    return standardDeviation * random.nextGaussian();
  }

  private double anyAngle() {
    return 2 * Math.PI * random.nextDouble();
  }
}
