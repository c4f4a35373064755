package flyspot.recognizers;

import java.util.Locale;

/** The two forms of every recognizer. */
public enum Method {
  /** The published algorithm. */
  PAPER,
  /** As accurate as we can make it, on the same hardware's signals. */
  TUNED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
