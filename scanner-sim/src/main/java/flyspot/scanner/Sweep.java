package flyspot.scanner;

/** Which way the spot runs along a line of the raster. The detector calls every line a column. */
public enum Sweep {
  /** Down each column, columns from the left: the paper's scan. */
  DOWN,
  /** Up each column, columns from the left. */
  UP,
  /** Rightward along each row, rows from the top. */
  RIGHT,
  /** Leftward along each row, rows from the top. */
  LEFT
}
