package flyspot.tablet.internal.hand;

/** The pen at one edge of the report clock. */
public record PenState(double xMm, double yMm, Height height) {
  /** How far the pen is from the surface. */
  public enum Height {
    TOUCHING,
    HOVERING,
    AWAY
  }
}
