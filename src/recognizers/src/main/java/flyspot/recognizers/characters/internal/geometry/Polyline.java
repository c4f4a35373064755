package flyspot.recognizers.characters.internal.geometry;

import flyspot.kernel.internal.DouglasPeucker;
import java.util.Arrays;
import java.util.List;

/** The points of one stroke, y downward. There is at least one, and they never change. */
public final class Polyline {
  private static final int MOST_NEIGHBOURS = 6;

  private final float[] xy;

  /** Takes over an array of x and y in turn. */
  public Polyline(float... xy) {
    this.xy = xy;
  }

  /** The strokes as one, with the pen's moves between them. */
  public static Polyline joined(List<Polyline> strokes) {
    int end = 0;
    for (Polyline stroke : strokes) {
      end += stroke.xy.length;
    }
    float[] all = new float[end];
    end = 0;
    for (Polyline stroke : strokes) {
      System.arraycopy(stroke.xy, 0, all, end, stroke.xy.length);
      end += stroke.xy.length;
    }
    return new Polyline(all);
  }

  public static float norm(float x, float y) {
    return (float) Math.sqrt(x * x + y * y);
  }

  public int size() {
    return xy.length / 2;
  }

  public float x(int point) {
    return xy[2 * point];
  }

  public float y(int point) {
    return xy[2 * point + 1];
  }

  /** The distance from a point to the next. */
  public float step(int point) {
    return distance(point, point + 1);
  }

  private float distance(int one, int other) {
    return norm(x(other) - x(one), y(other) - y(one));
  }

  public float length() {
    float length = 0;
    for (int i = 0; i + 1 < size(); i++) {
      length += step(i);
    }
    return length;
  }

  /** The points from one index to another, both included. */
  public Polyline part(int first, int last) {
    return new Polyline(Arrays.copyOfRange(xy, 2 * first, 2 * last + 2));
  }

  public Polyline reversed() {
    float[] back = new float[xy.length];
    for (int i = 0; i < size(); i++) {
      back[2 * i] = x(size() - 1 - i);
      back[2 * i + 1] = y(size() - 1 - i);
    }
    return new Polyline(back);
  }

  public Polyline mapped(Affine map) {
    float[] moved = new float[xy.length];
    for (int i = 0; i < size(); i++) {
      moved[2 * i] = map.x(x(i), y(i));
      moved[2 * i + 1] = map.y(x(i), y(i));
    }
    return new Polyline(moved);
  }

  /** The nearest whole coordinates. */
  public Polyline rounded() {
    float[] whole = new float[xy.length];
    for (int i = 0; i < xy.length; i++) {
      whole[i] = Math.round(xy[i]);
    }
    return new Polyline(whole);
  }

  /** Each point as the mean of itself and as many close neighbours before it as after it. */
  public Polyline smoothed(float radius) {
    float[] smooth = new float[xy.length];
    for (int i = 0; i < size(); i++) {
      int most = Math.min(MOST_NEIGHBOURS, Math.min(i, size() - 1 - i));
      float sumX = x(i);
      float sumY = y(i);
      int reach = 1;
      for (;
          reach <= most && distance(i, i - reach) + distance(i, i + reach) <= 2 * radius;
          reach++) {
        sumX += x(i - reach) + x(i + reach);
        sumY += y(i - reach) + y(i + reach);
      }
      smooth[2 * i] = sumX / (2 * reach - 1);
      smooth[2 * i + 1] = sumY / (2 * reach - 1);
    }
    return new Polyline(smooth);
  }

  /** Without the points that are nearer than a step to the last one kept. */
  public Polyline thinned(float step) {
    float[] kept = xy.clone();
    int end = 2;
    for (int i = 1; i < size(); i++) {
      if (norm(x(i) - kept[end - 2], y(i) - kept[end - 1]) >= step) {
        kept[end++] = x(i);
        kept[end++] = y(i);
      }
    }
    return new Polyline(Arrays.copyOf(kept, end));
  }

  /** Two or more points at equal distances along the line, both ends among them. */
  public Polyline resampled(int count) {
    float[] even = new float[2 * count];
    float spacing = length() / (count - 1);
    int from = 0;
    float passed = 0;
    float step = size() > 1 ? step(0) : 0;
    for (int i = 0; i < count; i++) {
      while (from + 2 < size() && passed + step < i * spacing) {
        passed += step;
        step = step(++from);
      }
      int to = Math.min(from + 1, size() - 1);
      float share = step > 0 ? Math.min(1, (i * spacing - passed) / step) : 0;
      even[2 * i] = x(from) + share * (x(to) - x(from));
      even[2 * i + 1] = y(from) + share * (y(to) - y(from));
    }
    return new Polyline(even);
  }

  /** Douglas and Peucker's few points, which stay within a tolerance of all the others. */
  public Polyline simplified(float tolerance) {
    if (size() == 1) {
      return this;
    }
    int[] kept = DouglasPeucker.indices(size(), size(), tolerance * tolerance, this::squaredStray);
    float[] few = new float[2 * kept.length];
    for (int i = 0; i < kept.length; i++) {
      few[2 * i] = x(kept[i]);
      few[2 * i + 1] = y(kept[i]);
    }
    return new Polyline(few);
  }

  private float squaredStray(int point, int first, int last) {
    float chordX = x(last) - x(first);
    float chordY = y(last) - y(first);
    float chord = Math.max(Float.MIN_NORMAL, chordX * chordX + chordY * chordY);
    float dx = x(point) - x(first);
    float dy = y(point) - y(first);
    float along = (dx * chordX + dy * chordY) / chord;
    along = along < 0 ? 0 : along > 1 ? 1 : along;
    dx -= along * chordX;
    dy -= along * chordY;
    return dx * dx + dy * dy;
  }
}
