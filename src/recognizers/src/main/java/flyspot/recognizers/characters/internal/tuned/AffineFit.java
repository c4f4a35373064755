package flyspot.recognizers.characters.internal.tuned;

import flyspot.recognizers.characters.internal.geometry.Affine;
import flyspot.recognizers.characters.internal.geometry.Polyline;

/** The least-squares affine map between pairs of points, held near the identity. */
final class AffineFit {
  private final double stiffness;

  // Sums of products of (x, y, 1) with (x, y, dx, dy), where dx, dy lead to the partner.
  private final double[][] sums = new double[3][4];
  private int count;

  /** The stiffness is a variance; points that spread less than that cannot bend the map much. */
  AffineFit(double stiffness) {
    this.stiffness = stiffness;
  }

  /** Adds two lines with the same number of points. */
  void add(Polyline from, Polyline to) {
    for (int i = 0; i < from.size(); i++) {
      float x = from.x(i);
      float y = from.y(i);
      float dx = to.x(i) - x;
      float dy = to.y(i) - y;
      add(sums[0], x * x, x * y, x * dx, x * dy);
      add(sums[1], y * x, y * y, y * dx, y * dy);
      add(sums[2], x, y, dx, dy);
    }
    count += from.size();
  }

  Affine solve() {
    double xx = covariance(0, 0) + stiffness;
    double xy = covariance(0, 1);
    double yy = covariance(1, 1) + stiffness;
    double determinant = xx * yy - xy * xy;
    float[] map = new float[6];
    for (int axis = 0; axis < 2; axis++) {
      double withX = covariance(0, 2 + axis);
      double withY = covariance(1, 2 + axis);
      double perX = (withX * yy - withY * xy) / determinant;
      double perY = (withY * xx - withX * xy) / determinant;
      map[3 * axis] = (float) perX;
      map[3 * axis + 1] = (float) perY;
      map[3 * axis + 2] = (float) (mean(2 + axis) - perX * mean(0) - perY * mean(1));
    }
    return new Affine(1 + map[0], map[1], map[2], map[3], 1 + map[4], map[5]);
  }

  private static void add(double[] row, float a, float b, float c, float d) {
    row[0] += a;
    row[1] += b;
    row[2] += c;
    row[3] += d;
  }

  private double mean(int column) {
    return sums[2][column] / Math.max(1, count);
  }

  private double covariance(int row, int column) {
    return sums[row][column] / Math.max(1, count) - mean(row) * mean(column);
  }
}
