package flyspot.kernel;

/**
 * One report of the two-cell detector (Kato, sections 2.2 and 2.3).
 *
 * @param kind what was found
 * @param x the column under the spot, from 0
 * @param y the row under the spot, from 0
 * @param h the identification number: how many parts of this column lie above
 */
public record ExtremalPoint(Kind kind, int x, int y, int h) {
  /** The detector's five outputs, in the order of its pins. */
  public enum Kind {
    /** Left end. */
    Q,
    /** Branch. */
    W,
    /** Right end. */
    R,
    /** Union. */
    U,
    /** Lower edge; it only counts h and is no extremal point in the paper's sense. */
    V
  }
}
