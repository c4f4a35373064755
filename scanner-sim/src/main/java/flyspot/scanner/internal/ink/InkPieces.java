package flyspot.scanner.internal.ink;

import flyspot.scanner.Paper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The 8-connected pieces of ink on a paper. */
public final class InkPieces {
  /** The least density that counts as ink. */
  public static final float FAINTEST_INK = 0.25f;

  private final int width;
  private final int height;
  private final int[] numbers;
  private final List<Piece> pieces = new ArrayList<>();

  /**
   * One piece.
   *
   * @param number its place in {@link #pieces}
   * @param box around it
   * @param area in pixels
   */
  public record Piece(int number, Paper.Box box, int area) {}

  /** Finds the pieces of pixels that have at least a density. */
  public InkPieces(Paper paper, float threshold) {
    width = paper.width();
    height = paper.height();
    numbers = new int[width * height];
    Arrays.fill(numbers, -1);
    int[] queue = new int[numbers.length];
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        if (numbers[x * height + y] < 0 && paper.density(x, y) >= threshold) {
          queue[0] = x * height + y;
          pieces.add(flood(paper, threshold, queue));
        }
      }
    }
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** The number of the piece at a pixel, or -1. */
  public int numberAt(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height ? numbers[x * height + y] : -1;
  }

  /** The density of a pixel that lies in a chosen piece or on its soft edge, else 0. */
  public float densityOf(BitSet chosen, Paper paper, int x, int y) {
    float density = paper.density(x, y);
    for (int i = 0; i < 9 && density > 0; i++) {
      int number = numberAt(x + i / 3 - 1, y + i % 3 - 1);
      if (number >= 0 && chosen.get(number)) {
        return density;
      }
    }
    return 0;
  }

  private Piece flood(Paper paper, float threshold, int[] queue) {
    int number = pieces.size();
    numbers[queue[0]] = number;
    int left = queue[0] / height;
    int right = left;
    int top = height;
    int bottom = 0;
    int area = 1;
    for (int next = 0; next < area; next++) {
      int x = queue[next] / height;
      int y = queue[next] % height;
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (int i = 0; i < 9; i++) {
        int nearX = x + i / 3 - 1;
        int nearY = y + i % 3 - 1;
        if (paper.density(nearX, nearY) >= threshold && numbers[nearX * height + nearY] < 0) {
          numbers[nearX * height + nearY] = number;
          queue[area++] = nearX * height + nearY;
        }
      }
    }
    return new Piece(number, new Paper.Box(left, top, right - left + 1, bottom - top + 1), area);
  }
}
