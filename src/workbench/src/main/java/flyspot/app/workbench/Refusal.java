package flyspot.app.workbench;

/** A request that the server will not work on, with its HTTP status. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int LENGTH_REQUIRED = 411;
  static final int TOO_LARGE = 413;
  static final int WRONG_TYPE = 415;
  static final int BUSY = 503;

  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(int status, String cause) {
    super(cause);
    this.status = status;
  }

  int status() {
    return status;
  }
}
