package flyspot.recognizers.skeleton.internal.mesh;

import flyspot.recognizers.skeleton.internal.geometry.LineElements.Element;
import java.util.Arrays;
import java.util.List;

/**
 * The statistical feature: how much horizontal, vertical and diagonal line lies about each point of
 * a mesh, after normalization by moments and by line density.
 */
public final class DirectionMesh {
  // Horizontal, falling, vertical and rising.
  private static final int PLANES = 4;

  private static final int BOX = 64;
  private static final int BINS = 32;
  private static final double EVENING = 0.5;
  private static final double BLUR_POINTS = 0.55;
  private static final double LENGTH_WEIGHT = 0.5;
  private static final double SHORTEST_LENGTH = 32;

  private final int side;
  private final float[][] blur;

  /** A mesh of side by side points. */
  public DirectionMesh(int side) {
    this.side = side;
    blur = new float[BOX][side];
    for (int cell = 0; cell < BOX; cell++) {
      for (int point = 0; point < side; point++) {
        double offset = ((cell + 0.5) * side / BOX - point - 0.5) / BLUR_POINTS;
        blur[cell][point] = (float) StrictMath.exp(-offset * offset / 2);
      }
    }
  }

  /** The number of values in a feature. */
  public int size() {
    return 1 + PLANES * side * side;
  }

  /** The feature of at least one element: a measure of the lines' total length, then the mesh. */
  public float[] of(List<Element> elements) {
    Moments moments = new Moments(elements);
    Element[] normal = new Element[elements.size()];
    for (int i = 0; i < normal.length; i++) {
      normal[i] = elements.get(i).mapped(moments);
    }
    Density columns = new Density();
    Density rows = new Density();
    for (Element element : normal) {
      columns.add(element.x(), element.y(), element.length());
      rows.add(element.y(), element.x(), element.length());
    }
    columns.accumulate();
    rows.accumulate();
    float[] feature = new float[size()];
    for (Element element : normal) {
      int x = columns.evened(element.x(), element.y());
      int y = rows.evened(element.y(), element.x());
      double across = Math.abs(element.dx());
      double down = Math.abs(element.dy());
      spread(feature, across > down ? 0 : 2, x, y, Math.abs(across - down));
      int diagonal = element.dx() * element.dy() > 0 ? 1 : 3;
      spread(feature, diagonal, x, y, Math.sqrt(2) * Math.min(across, down));
    }
    takeRootsOfShares(feature);
    double length = Arrays.stream(normal).mapToDouble(Element::length).sum();
    feature[0] = (float) (LENGTH_WEIGHT * StrictMath.log(length / SHORTEST_LENGTH));
    return feature;
  }

  /** The squared distance between two features. */
  public static float distance(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  private void spread(float[] feature, int plane, int x, int y, double amount) {
    int column = x * side / BOX;
    int row = y * side / BOX;
    for (int r = Math.max(0, row - 1); r <= Math.min(side - 1, row + 1); r++) {
      float share = (float) amount * blur[y][r];
      for (int c = Math.max(0, column - 1); c <= Math.min(side - 1, column + 1); c++) {
        feature[1 + (plane * side + r) * side + c] += share * blur[x][c];
      }
    }
  }

  // Square roots make the values' scatter about equal, whatever their size.
  private static void takeRootsOfShares(float[] feature) {
    double sum = 0;
    for (float value : feature) {
      sum += value;
    }
    for (int i = 0; i < feature.length; i++) {
      feature[i] = (float) Math.sqrt(feature[i] / sum);
    }
  }

  /** The line density along one axis, kept apart for the two halves of the other axis. */
  private static final class Density {
    private final double[] near = new double[BINS + 1];
    private final double[] far = new double[BINS + 1];

    void add(double along, double across, double length) {
      int bin = 1 + (int) bin(along);
      near[bin] += length * (1 - farShare(across));
      far[bin] += length * farShare(across);
    }

    void accumulate() {
      for (int bin = 1; bin <= BINS; bin++) {
        near[bin] += near[bin - 1];
        far[bin] += far[bin - 1];
      }
    }

    // Moves a coordinate part of the way to where it would lie if the lines were spread evenly.
    int evened(double along, double across) {
      double bin = bin(along);
      double share = farShare(across);
      double even = (1 - share) * below(near, bin) + share * below(far, bin);
      return (int) Math.min(BOX - 1, BOX * ((1 - EVENING) * bin / BINS + EVENING * even));
    }

    private static double below(double[] sums, double bin) {
      // A wide window, so that a stroke along the other axis is not torn apart.
      int from = Math.max(0, (int) bin - 2);
      int to = Math.min(BINS, (int) bin + 3);
      return (sums[from] + sums[(int) bin] + sums[(int) bin + 1] + sums[to]) / (4 * sums[BINS]);
    }

    private static double bin(double along) {
      return Math.max(0, Math.min(BINS - 1e-6, along * BINS / BOX));
    }

    private static double farShare(double across) {
      return Math.max(0.02, Math.min(0.98, 0.5 + 0.7 * (across - BOX / 2.0) / (BOX / 2.0)));
    }
  }
}
