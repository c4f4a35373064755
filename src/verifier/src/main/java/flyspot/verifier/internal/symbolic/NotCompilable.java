package flyspot.verifier.internal.symbolic;

/** The drawing can be simulated, but has no graph. The message says why. */
public final class NotCompilable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotCompilable(String reason) {
    super(reason);
  }
}
