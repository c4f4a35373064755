package flyspot.scanner.internal.pixels;

import flyspot.scanner.Paper;

/** A picture in one channel, row after row, from 0 for black to 1 for white. */
public final class Shades {
  /** How the values came about. */
  public enum Origin {
    /** From a format that states where the ink is: black on pure white. */
    INK,
    /** The pixels of a picture. */
    PIXELS,
    /** Means over blocks of pixels. */
    REDUCED
  }

  private final int width;
  private final float[] values;
  private final Origin origin;
  private final int reduction;

  public Shades(int width, float[] values, Origin origin) {
    this(width, values, origin, 1);
  }

  Shades(int width, float[] values, Origin origin, int reduction) {
    this.reduction = reduction;
    this.width = width;
    this.values = values;
    this.origin = origin;
  }

  public static Shades of(int width, int height, Origin origin, Paper.Density shade) {
    float[] values = new float[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        values[y * width + x] = shade.at(x, y);
      }
    }
    return new Shades(width, values, origin);
  }

  public int width() {
    return width;
  }

  public int height() {
    return values.length / width;
  }

  public int longerSide() {
    return Math.max(width, height());
  }

  public float at(int x, int y) {
    return values[y * width + x];
  }

  public float[] values() {
    return values;
  }

  public Origin origin() {
    return origin;
  }

  /** The side of the blocks of a picture as it was decoded. */
  public int reduction() {
    return reduction;
  }

  /** Scaled up if it is all dark, as when 8 or 12 bits are stored in 16. */
  public Shades brightened() {
    float lightest = 0;
    for (float value : values) {
      lightest = Math.max(lightest, value);
    }
    float gain = 1 / lightest;
    return lightest > 0 && lightest < 0.25f
        ? of(width, height(), origin, (x, y) -> gain * at(x, y))
        : this;
  }

  public Shades inverted() {
    return of(width, height(), origin, (x, y) -> 1 - at(x, y));
  }

  /** Turned and mirrored as an EXIF orientation from 1 to 8 asks. */
  public Shades upright(int orientation) {
    if (orientation < 2 || orientation > 8) {
      return this;
    }
    boolean swapped = orientation >= 5;
    boolean mirrorX = orientation == 2 || orientation == 3 || orientation >= 7;
    boolean mirrorY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    int height = height();
    Shades turned =
        of(
            swapped ? height : width,
            swapped ? width : height,
            origin,
            (x, y) -> {
              int column = swapped ? y : x;
              int row = swapped ? x : y;
              return at(mirrorX ? width - 1 - column : column, mirrorY ? height - 1 - row : row);
            });
    return new Shades(turned.width, turned.values, origin, reduction);
  }
}
