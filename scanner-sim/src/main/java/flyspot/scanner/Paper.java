package flyspot.scanner;

import flyspot.kernel.Bitmap;
import flyspot.scanner.internal.ink.CharacterRow;
import flyspot.scanner.internal.ink.InkPieces;
import java.util.List;
import java.util.Optional;

/**
 * What is put under the scanner: pixels of ink density, from 0 for bare paper to 1 for full ink.
 */
public final class Paper {
  private final int width;
  private final int height;
  private final float[] columns;

  /** Gives the pixels of a new paper. */
  @FunctionalInterface
  public interface Density {
    /** From 0 to 1. */
    float at(int x, int y);
  }

  /**
   * A rectangle of pixels.
   *
   * @param left the first column
   * @param top the first row
   * @param width in pixels
   * @param height in pixels
   */
  public record Box(int left, int top, int width, int height) {
    /** The first column past the box. */
    public int right() {
      return left + width;
    }

    /** The first row below the box. */
    public int bottom() {
      return top + height;
    }

    /** The longer side. */
    public int extent() {
      return Math.max(width, height);
    }

    /** The smallest box around both. */
    public Box union(Box other) {
      int x = Math.min(left, other.left);
      int y = Math.min(top, other.top);
      return new Box(
          x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }
  }

  private Paper(int width, int height, float[] columns) {
    this.width = width;
    this.height = height;
    this.columns = columns;
  }

  /** Asks {@code source} once for every pixel. */
  public static Paper of(int width, int height, Density source) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("no pixels: " + width + "x" + height);
    }
    float[] columns = new float[Math.multiplyExact(width, height)];
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        float density = source.at(x, y);
        columns[x * height + y] = density > 1 ? 1 : density > 0 ? density : 0;
      }
    }
    return new Paper(width, height, columns);
  }

  /** One pixel for each cell. */
  public static Paper of(Bitmap cells) {
    return of(cells.width(), cells.height(), (x, y) -> cells.isInk(x, y) ? 1 : 0);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** A pixel's density. Everything outside is bare. */
  public float density(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height ? columns[x * height + y] : 0;
  }

  /** The density at any point, interpolated between the centres of the pixels. */
  public float densityAt(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    float across = (float) (x - 0.5 - left);
    float down = (float) (y - 0.5 - top);
    float upper = density(left, top) * (1 - across) + density(left + 1, top) * across;
    float lower = density(left, top + 1) * (1 - across) + density(left + 1, top + 1) * across;
    return upper * (1 - down) + lower * down;
  }

  /** The box around all ink; empty for a blank paper. */
  public Optional<Box> inkBox() {
    int left = width;
    int right = 0;
    int top = height;
    int bottom = 0;
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        if (columns[x * height + y] >= InkPieces.FAINTEST_INK) {
          left = Math.min(left, x);
          right = x + 1;
          top = Math.min(top, y);
          bottom = Math.max(bottom, y + 1);
        }
      }
    }
    return right == 0
        ? Optional.empty()
        : Optional.of(new Box(left, top, right - left, bottom - top));
  }

  /** A part of the paper; the box may reach outside. */
  public Paper cut(Box box) {
    return of(box.width, box.height, (x, y) -> density(box.left + x, box.top + y));
  }

  /** The separate characters of a row from left to right, without any box around them all. */
  public List<Paper> characters() {
    return CharacterRow.split(this);
  }

  // Column after column, as the spot travels.
  float[] columns() {
    return columns;
  }
}
