package flyspot.app.workbench.http;

/** A request that the server will not work on, with its HTTP status. */
public final class Refusal extends RuntimeException {
  public static final int BAD_REQUEST = 400;
  public static final int FORBIDDEN = 403;
  public static final int NOT_FOUND = 404;
  public static final int WRONG_METHOD = 405;
  public static final int LENGTH_REQUIRED = 411;
  public static final int TOO_LARGE = 413;
  public static final int WRONG_TYPE = 415;
  static final int BUSY = 503;

  private static final long serialVersionUID = 1L;

  private final int status;

  public Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
