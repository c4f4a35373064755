package flyspot.verifier.internal.finding;

/**
 * A part of a drawing, or a point on a wire.
 *
 * @param circuit empty if the part's line must tell it
 * @param line the part's line in the file; 0 for a wire
 * @param part such as {@code AND Gate 'carry'}; empty for a wire
 */
public record Place(String file, String circuit, int line, String part, int x, int y) {
  private static final int NOWHERE = Integer.MIN_VALUE;

  /** A port or a gate of a Verilog module, which its author never laid out. */
  public static Place unplaced(String file, String circuit, String part) {
    return new Place(file, circuit, 0, part, NOWHERE, NOWHERE);
  }

  public boolean isPlaced() {
    return x != NOWHERE;
  }

  public boolean isWire() {
    return part.isEmpty();
  }

  public String coordinates() {
    return "(" + x + "," + y + ")";
  }

  /** The words before the coordinates. */
  public String lead() {
    return isWire() ? "" : part + " at ";
  }

  @Override
  public String toString() {
    return isPlaced() ? lead() + coordinates() : part;
  }
}
