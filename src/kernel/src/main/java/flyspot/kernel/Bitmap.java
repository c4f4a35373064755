package flyspot.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable grid of cells, each ink or white, with x to the right and y downward. */
public final class Bitmap {
  private final int width;
  private final int height;
  // Column after column, as a scanner delivers them.
  private final boolean[] cells;

  /** Says which cells of a new bitmap are ink. */
  @FunctionalInterface
  public interface Cells {
    /** Whether the cell is ink. */
    boolean isInk(int x, int y);
  }

  private Bitmap(int width, int height, boolean[] cells) {
    this.width = width;
    this.height = height;
    this.cells = cells;
  }

  /** Asks {@code source} once for every cell. */
  public static Bitmap of(int width, int height, Cells source) {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("negative size: " + width + "x" + height);
    }
    boolean[] cells = new boolean[Math.multiplyExact(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        cells[x * height + y] = source.isInk(x, y);
      }
    }
    return new Bitmap(width, height, cells);
  }

  /** Copies cells that are stored column after column, each {@code stride} after the last. */
  public static Bitmap ofColumns(int width, int height, boolean[] columns, int stride) {
    boolean[] cells = new boolean[Math.multiplyExact(width, height)];
    for (int x = 0; x < width; x++) {
      System.arraycopy(columns, x * stride, cells, x * height, height);
    }
    return new Bitmap(width, height, cells);
  }

  /** Rows of equal length in which {@code #} is ink. */
  public static Bitmap ofRows(String... rows) {
    int width = rows.length == 0 ? 0 : rows[0].length();
    return of(width, rows.length, (x, y) -> rows[y].charAt(x) == '#');
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Whether the cell is ink. Everything outside the grid is white. */
  public boolean isInk(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && cells[x * height + y];
  }

  /** The number of ink cells. */
  public int inkCount() {
    int count = 0;
    for (boolean cell : cells) {
      count += cell ? 1 : 0;
    }
    return count;
  }

  /** The rows from the top, with {@code #} for ink and {@code .} for white. */
  public List<String> rows() {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      StringBuilder row = new StringBuilder(width);
      for (int x = 0; x < width; x++) {
        row.append(isInk(x, y) ? '#' : '.');
      }
      rows.add(row.toString());
    }
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that
        && width == that.width
        && height == that.height
        && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    return String.join("\n", rows());
  }
}
