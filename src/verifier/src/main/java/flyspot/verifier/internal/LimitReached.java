package flyspot.verifier.internal;

/** Ends work that passed a limit of time, states or memory. The message names the limit. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitReached(String limit) {
    super("the limit of " + limit + " was reached");
  }
}
