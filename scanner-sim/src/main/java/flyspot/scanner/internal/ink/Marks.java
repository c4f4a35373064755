package flyspot.scanner.internal.ink;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.pixels.Shades;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The connected pieces of a picture of darkness, with a list of the pixels of each. Work on them
 * costs nothing for the bare paper, which is most of a page.
 */
public final class Marks {
  private final Shades darkness;
  private final List<Paper.Box> boxes = new ArrayList<>();
  private final List<int[]> pixels = new ArrayList<>();
  private int[] queue = new int[256];

  /** Is told the number of a piece, and the place of one of its pixels among the values. */
  @FunctionalInterface
  public interface PixelVisitor {
    void visit(int piece, int at);
  }

  /** Finds the 8-connected pieces of pixels that are darker than a threshold. */
  public Marks(Shades darkness, float threshold) {
    this.darkness = darkness;
    float[] values = darkness.values();
    boolean[] seen = new boolean[values.length];
    for (int at = 0; at < values.length; at++) {
      if (values[at] > threshold && !seen[at]) {
        flood(at, threshold, seen);
      }
    }
  }

  /** The pieces of a paper. A pixel's place is y times the paper's width, plus x. */
  public static Marks of(Paper paper) {
    Shades density = Shades.of(paper.width(), paper.height(), Shades.Origin.INK, paper::density);
    return new Marks(density, Math.nextDown(InkPieces.FAINTEST_INK));
  }

  public int count() {
    return boxes.size();
  }

  public Paper.Box box(int piece) {
    return boxes.get(piece);
  }

  public int area(int piece) {
    return pixels.get(piece).length;
  }

  /** The places of a piece's pixels among the values. */
  public IntStream pixels(int piece) {
    return Arrays.stream(pixels.get(piece));
  }

  public float peak(int piece) {
    float peak = 0;
    for (int at : pixels.get(piece)) {
      peak = Math.max(peak, darkness.values()[at]);
    }
    return peak;
  }

  public void forEachPixel(PixelVisitor visitor) {
    for (int piece = 0; piece < count(); piece++) {
      for (int at : pixels.get(piece)) {
        visitor.visit(piece, at);
      }
    }
  }

  /** Makes some pieces bare paper, in the picture that was given. */
  public void erase(IntPredicate unwanted) {
    for (int piece = 0; piece < count(); piece++) {
      if (unwanted.test(piece)) {
        for (int at : pixels.get(piece)) {
          darkness.values()[at] = 0;
        }
      }
    }
  }

  private void flood(int seed, float threshold, boolean[] seen) {
    float[] values = darkness.values();
    int width = darkness.width();
    int height = darkness.height();
    int left = width;
    int right = 0;
    int bottom = 0;
    int area = 1;
    queue[0] = seed;
    seen[seed] = true;
    for (int next = 0; next < area; next++) {
      int x = queue[next] % width;
      int y = queue[next] / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
      if (area + 8 > queue.length) {
        queue = Arrays.copyOf(queue, 2 * queue.length);
      }
      for (int nearY = Math.max(0, y - 1); nearY <= Math.min(height - 1, y + 1); nearY++) {
        for (int nearX = Math.max(0, x - 1); nearX <= Math.min(width - 1, x + 1); nearX++) {
          int at = nearY * width + nearX;
          if (values[at] > threshold && !seen[at]) {
            seen[at] = true;
            queue[area++] = at;
          }
        }
      }
    }
    boxes.add(new Paper.Box(left, seed / width, right - left + 1, bottom - seed / width + 1));
    pixels.add(Arrays.copyOf(queue, area));
  }
}
