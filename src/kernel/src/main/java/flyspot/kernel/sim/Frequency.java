package flyspot.kernel.sim;

import flyspot.kernel.BadInputException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rate of a clock. Its edges are placed by exact integer arithmetic, so they never drift.
 *
 * @param hertz from 1 Hz to 1 GHz
 */
public record Frequency(long hertz) {
  /** Simulated time counts nanoseconds. */
  public static final long NANOS_PER_SECOND = 1_000_000_000L;

  private static final Pattern TEXT =
      Pattern.compile("(\\d{1,10}(?:\\.\\d{1,9})?)\\s*([kmg]?)(?:hz)?", Pattern.CASE_INSENSITIVE);

  public Frequency {
    if (hertz < 1 || hertz > NANOS_PER_SECOND) {
      throw new BadInputException("a clock must be from 1 Hz to 1 GHz");
    }
  }

  /** Reads text such as {@code 8MHz}, {@code 7.16 MHz} or {@code 9600}. */
  public static Frequency parse(String text) {
    Matcher match = TEXT.matcher(text.strip());
    if (!match.matches()) {
      throw new BadInputException("'" + text + "' is not a frequency such as 8MHz");
    }
    String prefix = match.group(2).toLowerCase(Locale.ROOT);
    int digits = prefix.isEmpty() ? 0 : 3 * (1 + "kmg".indexOf(prefix));
    return new Frequency(Math.round(Double.parseDouble(match.group(1) + "e" + digits)));
  }

  /** The time of an edge, rounded down. Edge 0 is at time 0. */
  public long nanosAt(long edge) {
    return edge / hertz * NANOS_PER_SECOND + edge % hertz * NANOS_PER_SECOND / hertz;
  }

  /** The first edge at or after a time, which is also the number of edges before it. */
  public long firstEdgeFrom(long nanos) {
    return nanos / NANOS_PER_SECOND * hertz
        + (nanos % NANOS_PER_SECOND * hertz + NANOS_PER_SECOND - 1) / NANOS_PER_SECOND;
  }

  @Override
  public String toString() {
    int digits = hertz >= 1_000_000 ? 6 : hertz >= 1000 ? 3 : 0;
    String unit = digits == 6 ? " MHz" : digits == 3 ? " kHz" : " Hz";
    return BigDecimal.valueOf(hertz, digits).stripTrailingZeros().toPlainString() + unit;
  }
}
