package flyspot.scanner.internal.ink;

/** Sliding maxima, minima and means over a square, on values stored line after line. */
public final class Morphology {
  private Morphology() {}

  /** The greatest value within a radius. */
  public static float[] maximum(float[] values, int lineLength, int radius) {
    int lines = values.length / lineLength;
    return maximumTransposed(maximumTransposed(values, lineLength, radius), lines, radius);
  }

  /**
   * Fills the valleys narrower than the square and keeps slopes and steps. The edge values are
   * taken to go on outside.
   */
  public static float[] closed(float[] values, int lineLength, int radius) {
    int lines = values.length / lineLength;
    int paddedLength = lineLength + 2 * radius;
    float[] padded = new float[paddedLength * (lines + 2 * radius)];
    for (int i = 0; i < padded.length; i++) {
      int line = Math.max(0, Math.min(lines - 1, i / paddedLength - radius));
      int place = Math.max(0, Math.min(lineLength - 1, i % paddedLength - radius));
      padded[i] = values[line * lineLength + place];
    }
    padded = negate(maximum(padded, paddedLength, radius));
    padded = negate(maximum(padded, paddedLength, radius));
    float[] closed = new float[values.length];
    for (int line = 0; line < lines; line++) {
      int start = (line + radius) * paddedLength + radius;
      System.arraycopy(padded, start, closed, line * lineLength, lineLength);
    }
    return closed;
  }

  /** A binomial blur over three by three values. */
  public static float[] smoothed(float[] values, int lineLength) {
    return smoothedTransposed(smoothedTransposed(values, lineLength), values.length / lineLength);
  }

  private static float[] smoothedTransposed(float[] values, int lineLength) {
    int lines = values.length / lineLength;
    float[] result = new float[values.length];
    for (int line = 0; line < lines; line++) {
      for (int i = 0; i < lineLength; i++) {
        int at = line * lineLength + i;
        float sides = values[i > 0 ? at - 1 : at] + values[i + 1 < lineLength ? at + 1 : at];
        result[i * lines + line] = sides / 4 + values[at] / 2;
      }
    }
    return result;
  }

  // A queue of falling values makes the cost independent of the radius.
  private static float[] maximumTransposed(float[] values, int lineLength, int radius) {
    int lines = values.length / lineLength;
    float[] result = new float[values.length];
    int[] queue = new int[lineLength];
    for (int line = 0; line < lines; line++) {
      int start = line * lineLength;
      int head = 0;
      int tail = 0;
      int next = start;
      for (int i = 0; i < lineLength; i++) {
        for (; next < start + Math.min(lineLength, i + radius + 1); next++) {
          while (tail > head && values[queue[tail - 1]] <= values[next]) {
            tail--;
          }
          queue[tail++] = next;
        }
        head += queue[head] < start + i - radius ? 1 : 0;
        result[i * lines + line] = values[queue[head]];
      }
    }
    return result;
  }

  private static float[] negate(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = -values[i];
    }
    return values;
  }
}
