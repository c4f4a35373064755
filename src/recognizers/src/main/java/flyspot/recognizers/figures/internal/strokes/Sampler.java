package flyspot.recognizers.figures.internal.strokes;

import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STEP;
import static flyspot.recognizers.figures.internal.strokes.Tolerance.LEAST_STRAY;

import flyspot.recognizers.figures.internal.geometry.Plane;

/**
 * Thins a stroke to a fine polyline while the pen moves, so that nothing is left to do when it
 * lifts. A vertex is set where the area swept from the last one grows too large or the pen turns
 * back.
 */
public final class Sampler {
  private static final int MOST_VERTICES = 128;
  private static final int MOST_STRAY = 1024;

  private Polyline line = new Polyline();
  private int stray = LEAST_STRAY.value;
  private int extent;
  private boolean overflowed;
  private int penX;
  private int penY;

  // These count from the last vertex: the last point taken, and the farthest one.
  private int lastX;
  private int lastY;
  private int farX;
  private int farY;
  private int farDistance;
  private int twiceArea;

  public Sampler(int x, int y) {
    line.add(x, y);
    penX = x;
    penY = y;
  }

  public void add(int x, int y) {
    penX = x;
    penY = y;
    int dx = x - line.x[line.count() - 1];
    int dy = y - line.y[line.count() - 1];
    if (Math.abs(dx - lastX) + Math.abs(dy - lastY) < LEAST_STEP.value) {
      return;
    }
    int distance = Plane.roughLength(dx, dy);
    int allowed = stray + (Math.max(extent, distance) >> 8);
    twiceArea += lastX * dy - lastY * dx;
    if (Math.abs(twiceArea) > allowed * distance || distance + allowed < farDistance) {
      dx -= farX;
      dy -= farY;
      setVertex();
      distance = Plane.roughLength(dx, dy);
    }
    lastX = dx;
    lastY = dy;
    if (distance >= farDistance) {
      farX = dx;
      farY = dy;
      farDistance = distance;
    }
  }

  /** The vertices so far. */
  public Polyline line() {
    return line;
  }

  public Polyline finish() {
    if (penX != line.x[line.count() - 1] || penY != line.y[line.count() - 1]) {
      line.add(penX, penY);
    }
    return line;
  }

  /** Whether the stroke had to be made coarser to fit. */
  public boolean overflowed() {
    return overflowed;
  }

  private void setVertex() {
    int x = line.x[line.count() - 1] + farX;
    int y = line.y[line.count() - 1] + farY;
    if (line.count() == MOST_VERTICES - 1) {
      halve();
    }
    line.add(x, y);
    extent = line.bounds().size();
    twiceArea = 0;
    farDistance = 0;
  }

  private void halve() {
    Polyline coarse = new Polyline();
    for (int i = 0; i < line.count(); i += 2) {
      coarse.add(line.x[i], line.y[i]);
    }
    line = coarse;
    stray = Math.min(2 * stray, MOST_STRAY);
    overflowed = true;
  }
}
