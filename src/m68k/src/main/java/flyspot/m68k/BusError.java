package flyspot.m68k;

/** Thrown by a {@link Bus} to end the present cycle with BERR. */
public final class BusError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BusError() {
    super("bus error", null, false, false);
  }
}
