package flyspot.kernel;

import java.util.Arrays;
import java.util.Objects;

/** The points of a pen from touching down to lifting: at least one, with y downward. Immutable. */
public final class Stroke {
  private static final double[] NO_TIMES = {};

  private final double[] xs;
  private final double[] ys;
  private final double[] times;

  private Stroke(double[] xs, double[] ys, double[] times) {
    if (xs.length == 0) {
      throw new BadInputException("a stroke needs at least one point");
    }
    this.xs = xs;
    this.ys = ys;
    this.times = times;
  }

  /** A stroke without times through x0, y0, x1, y1 and so on. */
  public static Stroke of(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new BadInputException("a stroke needs a y for each x");
    }
    Builder stroke = new Builder();
    for (int i = 0; i < coordinates.length; i += 2) {
      stroke.add(coordinates[i], coordinates[i + 1]);
    }
    return stroke.build();
  }

  /** The number of points. */
  public int size() {
    return xs.length;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  public boolean hasTimes() {
    return times.length > 0;
  }

  /** The time of a point, if the stroke {@link #hasTimes}. */
  public double millis(int point) {
    return times[point];
  }

  /** The distance from a point to the one before it. */
  public double stepTo(int point) {
    double dx = xs[point] - xs[point - 1];
    double dy = ys[point] - ys[point - 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The length of the pen's way. */
  public double length() {
    double length = 0;
    for (int i = 1; i < xs.length; i++) {
      length += stepTo(i);
    }
    return length;
  }

  public Box bounds() {
    double left = xs[0];
    double right = left;
    double top = ys[0];
    double bottom = top;
    for (int i = 1; i < xs.length; i++) {
      left = Math.min(left, xs[i]);
      right = Math.max(right, xs[i]);
      top = Math.min(top, ys[i]);
      bottom = Math.max(bottom, ys[i]);
    }
    return new Box(left, top, right, bottom);
  }

  /** A copy that is scaled about the origin and then moved. */
  public Stroke transformed(double scale, double dx, double dy) {
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      newXs[i] = xs[i] * scale + dx;
      newYs[i] = ys[i] * scale + dy;
    }
    return new Stroke(newXs, newYs, times);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Stroke that
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys)
        && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(xs), Arrays.hashCode(ys), Arrays.hashCode(times));
  }

  @Override
  public String toString() {
    return "x="
        + Arrays.toString(xs)
        + " y="
        + Arrays.toString(ys)
        + " ms="
        + Arrays.toString(times);
  }

  /** Collects points. The stroke has times only if every point has one. */
  public static final class Builder {
    /** The largest size of a coordinate or time. */
    public static final double MAX_VALUE = 1e15;

    private double[] points = new double[3 * 8];
    private int size;
    private boolean timed = true;

    /** Begins with no points. */
    public Builder() {}

    public Builder add(double x, double y) {
      timed = false;
      return add(x, y, 0);
    }

    public Builder add(double x, double y, double millis) {
      if (3 * size == points.length) {
        points = Arrays.copyOf(points, 2 * points.length);
      }
      points[3 * size] = checked(x);
      points[3 * size + 1] = checked(y);
      points[3 * size + 2] = checked(millis);
      size++;
      return this;
    }

    /** The number of points so far. */
    public int size() {
      return size;
    }

    public Stroke build() {
      return new Stroke(column(0), column(1), timed ? column(2) : NO_TIMES);
    }

    private double[] column(int offset) {
      double[] column = new double[size];
      for (int i = 0; i < size; i++) {
        column[i] = points[3 * i + offset];
      }
      return column;
    }

    private static double checked(double value) {
      if (Double.isNaN(value) || Math.abs(value) > MAX_VALUE) {
        throw new BadInputException("the value " + value + " is not within the limit of ±1e15");
      }
      return value + 0.0; // Turns -0.0 into 0.0, so that equal points compare equal.
    }
  }
}
