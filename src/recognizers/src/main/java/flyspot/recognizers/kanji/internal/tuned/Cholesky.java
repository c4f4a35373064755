package flyspot.recognizers.kanji.internal.tuned;

import java.util.Arrays;

/**
 * Solves with a symmetric, positive definite matrix. Row i of a matrix holds columns 0 to i.
 *
 * <p>EJML and Commons Math are no faster on matrices this small, add 0.7 and 2.2 MB to the jar, and
 * round differently, which would change the last digits of the scores.
 */
public final class Cholesky {
  private final double[][] lower;

  /** Factors the matrix in place. */
  public Cholesky(double[][] matrix) {
    lower = matrix;
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      for (int k = 0; k < i; k++) {
        row[k] = (row[k] - dot(row, lower[k], k)) / lower[k][k];
      }
      row[i] = Math.sqrt(row[i] - dot(row, row, i));
    }
  }

  /** The vector that the matrix maps to the given one. */
  public double[] solve(double[] right) {
    double[] result = new double[right.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (right[i] - dot(lower[i], result, i)) / lower[i][i];
    }
    for (int i = result.length - 1; i >= 0; i--) {
      result[i] /= lower[i][i];
      for (int k = 0; k < i; k++) {
        result[k] -= lower[i][k] * result[i];
      }
    }
    return result;
  }

  double[][] inverse() {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < inverse.length; i++) {
      double[] unit = new double[lower.length];
      unit[i] = 1;
      inverse[i] = Arrays.copyOf(solve(unit), i + 1);
    }
    return inverse;
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
