package flyspot.verifier.recorded;

import flyspot.verifier.Trace;
import flyspot.verifier.recorded.Recording.Pin;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The seeded inputs of a recording. They are not stored, so any change here voids all recordings.
 *
 * <p>A pin's label says how it is driven. One that starts with {@code tick} changes often, and one
 * that starts with {@code low} or {@code high} seldom leaves that level. The pins {@code N_up} and
 * {@code N_down} are a pair, of which open-drain buffers pass the ones and the zeros to one wire.
 * They are equal in the first half of the rows. Later they also differ, so that bits of the wire
 * float or clash.
 */
final class Stimulus {
  private final List<Pin> pins;
  private final Random random;
  private final int soundRows;

  /** For each {@code _up} pin, the place of its {@code _down} pin; else -1. */
  private final int[] partner;

  private final int[] pairs;
  private final long[] values;
  private final long[] floating;
  private final long[] clashing;
  private int row;

  Stimulus(String seed, List<Pin> pins, int rows) {
    this.pins = pins;
    random = new Random(seed.hashCode());
    soundRows = rows / 2;
    List<String> labels = pins.stream().map(Pin::label).toList();
    partner =
        labels.stream()
            .mapToInt(up -> up.endsWith("_up") ? labels.indexOf(up.replace("_up", "_down")) : -1)
            .toArray();
    pairs = IntStream.range(0, pins.size()).filter(pin -> partner[pin] >= 0).toArray();
    values = new long[pins.size()];
    floating = new long[pins.size()];
    clashing = new long[pins.size()];
  }

  /** The value of each pin in the next row. The first row is that of power-on, all zeros. */
  long[] next() {
    for (int pin = 0; pin < values.length && row > 0; pin++) {
      if (oneIn(rowsBetweenChanges(pin))) {
        values[pin] = pins.get(pin).width() == 1 ? values[pin] ^ 1 : anyNumber(pin);
      }
      if (oneIn(3)) {
        floating[pin] = 0;
        clashing[pin] = 0;
      }
    }
    for (int tries = 0; tries <= pairs.length / 4 && pairs.length > 0; tries++) {
      if (row >= soundRows && oneIn(3)) {
        int pin = pairs[random.nextInt(pairs.length)];
        long bits = oneIn(3) ? allBits(pin) : 1L << random.nextInt(pins.get(pin).width());
        (oneIn(2) ? floating : clashing)[pin] |= bits;
      }
    }
    row++;
    long[] settings = values.clone();
    for (int pin : pairs) {
      settings[pin] = (values[pin] | clashing[pin]) & ~floating[pin];
      settings[partner[pin]] = (values[pin] & ~clashing[pin]) | floating[pin];
    }
    return settings;
  }

  private int rowsBetweenChanges(int pin) {
    String label = pins.get(pin).label();
    if (label.startsWith("low") || label.startsWith("high")) {
      boolean isAtRest = (values[pin] == 0) == label.startsWith("low");
      return isAtRest ? 20 : 2;
    }
    return label.startsWith("tick") || label.equals(Trace.CLOCK_PARTS) ? 2 : 3;
  }

  /** Often one at which arithmetic has a special case. */
  private long anyNumber(int pin) {
    long sign = 1L << (pins.get(pin).width() - 1);
    long number =
        switch (random.nextInt(8)) {
          case 0 -> random.nextInt(3) - 1;
          case 1 -> sign - random.nextInt(2);
          case 2 -> random.nextInt(16) - 8;
          default -> random.nextLong();
        };
    return number & allBits(pin);
  }

  private long allBits(int pin) {
    return -1L >>> (Long.SIZE - pins.get(pin).width());
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
