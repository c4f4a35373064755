package flyspot.recognizers.kanji.internal.tuned;

import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How handwriting moves the vertices of a form, along one axis: as a Gaussian process in which the
 * whole kanji slants, regions and touching strokes shift together, and each stroke and vertex slips
 * on its own. A stroke also grows or shrinks, and all the more in a kanji with little line.
 */
final class Stiffness {
  private static final double SHIFT_VARIANCE = 4;
  private static final double SLANT_VARIANCE = 0.01;
  private static final double REGION_VARIANCE = 12;
  private static final double REGION_CELLS = 35;
  private static final double STROKE_VARIANCE = 2;
  private static final double VERTEX_VARIANCE = 0.75;
  private static final double GROWTH_VARIANCE = 0.01;
  private static final double ROOMY_CELLS = 200;
  private static final double LEAST_ROOM = 0.5;
  private static final double MOST_MORE_ROOM = 4;
  private static final double PART_VARIANCE = 4;
  private static final double TOUCH_CELLS = 3;
  private static final double MIDDLE = 32;

  private final double[][] precision;

  Stiffness(List<List<Point>> lines, ToDoubleFunction<Point> axis) {
    double spacing = ROOMY_CELLS / lines.stream().mapToDouble(Lines::length).sum();
    double room = LEAST_ROOM + Math.min(MOST_MORE_ROOM, spacing * spacing);
    List<Double> fromMiddle = new ArrayList<>();
    List<Point> vertices = new ArrayList<>();
    List<Integer> lineOf = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      Point middle = lines.get(line).get(0).toward(Lines.last(lines.get(line)), 0.5);
      for (Point vertex : lines.get(line)) {
        fromMiddle.add(axis.applyAsDouble(vertex) - axis.applyAsDouble(middle));
        vertices.add(vertex);
        lineOf.add(line);
      }
    }
    int[] partOf = parts(lines);
    double[][] covariance = new double[vertices.size()][];
    for (int i = 0; i < covariance.length; i++) {
      covariance[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        covariance[i][k] =
            covariance(
                vertices.get(i),
                vertices.get(k),
                lineOf.get(i).equals(lineOf.get(k)),
                partOf[lineOf.get(i)] == partOf[lineOf.get(k)]);
        if (lineOf.get(i).equals(lineOf.get(k))) {
          covariance[i][k] += room * GROWTH_VARIANCE * fromMiddle.get(i) * fromMiddle.get(k);
        }
      }
      covariance[i][i] += room * VERTEX_VARIANCE;
    }
    precision = new Cholesky(covariance).inverse();
  }

  private static double covariance(Point a, Point b, boolean sameLine, boolean samePart) {
    double distance = a.distanceTo(b) / REGION_CELLS;
    double nearness = 1 / (1 + distance * distance / 2);
    double lever = (a.x() - MIDDLE) * (b.x() - MIDDLE) + (a.y() - MIDDLE) * (b.y() - MIDDLE);
    return SHIFT_VARIANCE
        + SLANT_VARIANCE * lever
        + REGION_VARIANCE * nearness * nearness
        + (samePart ? PART_VARIANCE * nearness : 0)
        + (sameLine ? STROKE_VARIANCE * nearness : 0);
  }

  // Numbers the groups of lines that touch.
  private static int[] parts(List<List<Point>> lines) {
    int[] partOf = new int[lines.size()];
    Arrays.setAll(partOf, line -> line);
    for (int i = 0; i < partOf.length; i++) {
      for (int k = 0; k < partOf.length; k++) {
        int from = partOf[i];
        int to = partOf[k];
        if (from != to && Lines.endsNear(lines.get(i), lines.get(k), TOUCH_CELLS)) {
          Arrays.setAll(partOf, line -> partOf[line] == from ? to : partOf[line]);
        }
      }
    }
    return partOf;
  }

  /** The squared Mahalanobis length of the vertices' moves. */
  double energy(double[] moved, double[] rest) {
    double energy = 0;
    for (int i = 0; i < rest.length; i++) {
      for (int k = 0; k <= i; k++) {
        energy += (k == i ? 1 : 2) * precision[i][k] * (moved[i] - rest[i]) * (moved[k] - rest[k]);
      }
    }
    return energy;
  }

  Springs noSprings() {
    return new Springs();
  }

  /** Springs that pull at the strokes. */
  final class Springs {
    private final double[][] matrix = new double[precision.length][];
    private final double[] force = new double[precision.length];

    private Springs() {
      for (int i = 0; i < matrix.length; i++) {
        matrix[i] = precision[i].clone();
      }
    }

    /** Springs the place between a vertex and the next toward an offset from its rest. */
    void add(int vertex, double share, double offset, double strength) {
      matrix[vertex][vertex] += strength * (1 - share) * (1 - share);
      matrix[vertex + 1][vertex] += strength * (1 - share) * share;
      matrix[vertex + 1][vertex + 1] += strength * share * share;
      force[vertex] += strength * (1 - share) * offset;
      force[vertex + 1] += strength * share * offset;
    }

    /** Puts the vertices where the springs and the stiffness balance. */
    void settle(double[] rest, double[] moved) {
      double[] offsets = new Cholesky(matrix).solve(force);
      for (int i = 0; i < rest.length; i++) {
        moved[i] = rest[i] + offsets[i];
      }
    }
  }
}
