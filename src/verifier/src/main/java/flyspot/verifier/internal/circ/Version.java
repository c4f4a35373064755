package flyspot.verifier.internal.circ;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A release of Logisim or Logisim-evolution; {@code rank} orders them. */
public record Version(String text, int rank) {
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{1,3})\\.(\\d{1,3})(?:\\.(\\d{1,3}))?");

  /** The first version number in a text. */
  public static Optional<Version> parse(String text) {
    Matcher found = NUMBERS.matcher(text);
    if (!found.find()) {
      return Optional.empty();
    }
    int patch = found.group(3) == null ? 0 : Integer.parseInt(found.group(3));
    int rank = rank(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)), patch);
    return Optional.of(new Version(found.group() + (text.endsWith("-HC") ? "-HC" : ""), rank));
  }

  public boolean isBefore(int major, int minor, int patch) {
    return rank < rank(major, minor, patch);
  }

  /** Whether this is Carl Burch's Logisim, which ended with 2.7.1. */
  public boolean isOriginal() {
    return isBefore(2, 7, 2);
  }

  /** Whether this is the Holy Cross fork, whose parts default to the classic shapes. */
  public boolean isHolyCross() {
    return text.endsWith("-HC");
  }

  @Override
  public String toString() {
    return (isOriginal() ? "Logisim " : "Logisim-evolution ") + text;
  }

  private static int rank(int major, int minor, int patch) {
    return (major * 1000 + minor) * 1000 + patch;
  }
}
