package flyspot.verifier.internal;

/** Ends work that passed a limit of time, work, states or memory. The message names the limit. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean isTime;

  /** A limit that is counted, so that every run reaches it at the same point. */
  public LimitReached(String limit) {
    this("the limit of " + limit + " was reached", false);
  }

  private LimitReached(String message, boolean isTime) {
    super(message);
    this.isTime = isTime;
  }

  /** Any other reason to give up. */
  public static LimitReached because(String reason) {
    return new LimitReached(reason, false);
  }

  static LimitReached ofTime(String time) {
    return new LimitReached("the limit of " + time + " was reached", true);
  }

  public boolean isTime() {
    return isTime;
  }
}
