package flyspot.tablet;

/** The pen at one edge of the report clock. */
record PenState(double xMm, double yMm, Height height) {
  /** How far the pen is from the surface. */
  enum Height {
    TOUCHING,
    HOVERING,
    AWAY
  }
}
