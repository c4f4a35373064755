package flyspot.app.numerals;

import flyspot.recognizers.numerals.NumeralRecognizer;
import flyspot.scanner.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one numeral was read.
 *
 * @param decision the answer and its grounds
 * @param frames the scans after the search for the ink
 */
public record NumeralReading(NumeralRecognizer.Decision decision, List<Frame> frames) {
  /** The numeral, or null for a reject. */
  public @Nullable String label() {
    return decision.label();
  }

  /** For method tuned, the network's probability of its best candidate, from 0 to 1; else 0. */
  public double confidence() {
    return decision.confidence();
  }

  /** The scanner's clocks, the search included. */
  public long clocks() {
    return frames.get(frames.size() - 1).endClock();
  }
}
