package flyspot.recognizers.figures.internal.strokes;

import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.internal.geometry.Extent;
import flyspot.recognizers.figures.internal.geometry.Plane;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A stroke or a loop as a bounded list of vertices, each with its distance along the line. */
public final class Polyline {
  public static final int MOST_VERTICES = 144;

  public final int[] x = new int[MOST_VERTICES];
  public final int[] y = new int[MOST_VERTICES];
  public final int[] along = new int[MOST_VERTICES];
  private int count;
  private Extent bounds = Extent.at(0, 0);

  /**
   * A place on a polyline.
   *
   * @param vertex the vertex at or before it
   */
  public record Place(int vertex, int x, int y, int along) {
    public int distanceTo(Place other) {
      return Plane.roughLength(other.x - x, other.y - y);
    }
  }

  public void add(int newX, int newY) {
    if (count == 0) {
      bounds = Extent.at(newX, newY);
    } else {
      along[count] = along[count - 1] + Plane.length(newX - x[count - 1], newY - y[count - 1]);
      bounds = bounds.with(Extent.at(newX, newY));
    }
    x[count] = newX;
    y[count] = newY;
    count++;
  }

  public Polyline copy() {
    Polyline copy = new Polyline();
    System.arraycopy(x, 0, copy.x, 0, count);
    System.arraycopy(y, 0, copy.y, 0, count);
    System.arraycopy(along, 0, copy.along, 0, count);
    copy.count = count;
    copy.bounds = bounds;
    return copy;
  }

  /** The number of vertices. */
  public int count() {
    return count;
  }

  public Extent bounds() {
    return bounds;
  }

  public int length() {
    return along[count - 1];
  }

  public List<Point> points() {
    return IntStream.range(0, count).mapToObj(i -> new Point(x[i], y[i])).toList();
  }

  public Place at(int vertex) {
    return new Place(vertex, x[vertex], y[vertex], along[vertex]);
  }

  /** Whether a place that was found while the line was being drawn still lies on its side. */
  public boolean holds(Place place) {
    int from = place.vertex;
    return from + 1 < count && along[from] <= place.along && place.along <= along[from + 1];
  }

  public int direction(int from, int to) {
    return Plane.direction(x[to] - x[from], y[to] - y[from]);
  }

  public int distance(int from, int to) {
    return Plane.length(x[to] - x[from], y[to] - y[from]);
  }

  /** The place between two vertices that is nearest to a point, if one is nearer than reach. */
  public @Nullable Place nearest(
      int px, int py, int first, int last, int reach, Allowance allowance) {
    if (first >= last
        || reach == 0
        || !allowance.affords(Work.SCAN)
        || !allowance.affords(Work.SIDE, last - first)) {
      return null;
    }
    // Lines mostly meet at their ends, so starting with the far one spares the feet on the way.
    int toEnd = Plane.roughLength(x[last] - px, y[last] - py);
    Place best = toEnd < reach ? at(last) : null;
    reach = Math.min(reach, toEnd + 1);
    for (int i = first; i < last && reach > 0; i++) {
      if (isOutside(px, x[i], x[i + 1], reach) || isOutside(py, y[i], y[i + 1], reach)) {
        continue;
      }
      if (!allowance.affords(Work.FOOT)) {
        break;
      }
      Place foot = foot(px, py, i);
      int distance = Plane.roughLength(foot.x - px, foot.y - py);
      if (distance < reach) {
        reach = distance;
        best = foot;
      }
    }
    return best;
  }

  /** Whether a point lies inside this loop, whose last vertex repeats the first. */
  public boolean encloses(int px, int py) {
    boolean inside = false;
    for (int i = 0; i + 1 < count; i++) {
      if ((y[i] > py) != (y[i + 1] > py)) {
        int side = (x[i + 1] - x[i]) * (py - y[i]) - (y[i + 1] - y[i]) * (px - x[i]);
        inside ^= (side > 0) == (y[i + 1] > py);
      }
    }
    return inside;
  }

  /** A distance along the line as a share of its length, as results state it. */
  public int share(int distance) {
    return length() == 0 ? 0 : (int) ((long) distance * Answer.WHOLE_STROKE / length());
  }

  private static boolean isOutside(int value, int a, int b, int reach) {
    return Math.min(a, b) - value >= reach || value - Math.max(a, b) >= reach;
  }

  private Place foot(int px, int py, int i) {
    int dx = x[i + 1] - x[i];
    int dy = y[i + 1] - y[i];
    int length = along[i + 1] - along[i];
    int product = dx * (px - x[i]) + dy * (py - y[i]);
    if (product <= 0) {
      return at(i);
    }
    if (product >= length * length) {
      return at(i + 1);
    }
    int part = product / length;
    return new Place(i, x[i] + dx * part / length, y[i] + dy * part / length, along[i] + part);
  }
}
