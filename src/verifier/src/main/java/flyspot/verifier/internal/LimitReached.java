package flyspot.verifier.internal;

/** Ends work that passed a limit of time, work, states or memory. The message names the limit. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean isTime;

  /** A limit that is counted, so that every run reaches it at the same point. */
  public LimitReached(String limit) {
    this(limit, false);
  }

  LimitReached(String limit, boolean isTime) {
    super("the limit of " + limit + " was reached");
    this.isTime = isTime;
  }

  public boolean isTime() {
    return isTime;
  }
}
