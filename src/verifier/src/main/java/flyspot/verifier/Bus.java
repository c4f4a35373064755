package flyspot.verifier;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Signals that are shown as one number, such as a[3] to a[0], or a signal that stands alone.
 *
 * @param places in the list of signals, from the highest bit
 */
public record Bus(String name, List<Integer> places) {
  private static final Pattern BIT = Pattern.compile("(.+)\\[(\\d{1,4})]");

  /** Wider buses are shown in hexadecimal. */
  private static final int MAX_DECIMAL_BITS = 16;

  /** Groups the names. Only all the bits of a bus, from 0 up, make one. */
  public static List<Bus> of(List<String> signals) {
    Map<String, TreeMap<Integer, Integer>> bitsOfBus = new HashMap<>();
    for (int place = 0; place < signals.size(); place++) {
      Matcher bit = BIT.matcher(signals.get(place));
      if (bit.matches()) {
        bitsOfBus
            .computeIfAbsent(bit.group(1), unused -> new TreeMap<>())
            .put(Integer.valueOf(bit.group(2)), place);
      }
    }
    bitsOfBus
        .entrySet()
        .removeIf(
            bus -> {
              int width = bus.getValue().size();
              return width == 1
                  || bus.getValue().lastKey() != width - 1
                  || signals.contains(bus.getKey());
            });
    Set<Bus> buses = new LinkedHashSet<>();
    for (int place = 0; place < signals.size(); place++) {
      Matcher bit = BIT.matcher(signals.get(place));
      TreeMap<Integer, Integer> bits = bit.matches() ? bitsOfBus.get(bit.group(1)) : null;
      buses.add(
          bits == null || !bits.containsValue(place)
              ? new Bus(signals.get(place), List.of(place))
              : new Bus(bit.group(1), List.copyOf(bits.descendingMap().values())));
    }
    return List.copyOf(buses);
  }

  /**
   * Its value among the letters of a {@link Counterexample.Clock}: a number, or one letter if that
   * stands for all bits, or else the letter of each bit after 0b.
   */
  public String show(String letters) {
    String bits =
        places.stream()
            .map(place -> letters.substring(place, place + 1))
            .collect(Collectors.joining());
    if (!bits.matches("[01]+")) {
      return bits.chars().distinct().count() == 1 ? bits.substring(0, 1) : "0b" + bits;
    }
    BigInteger number = new BigInteger(bits, 2);
    return bits.length() <= MAX_DECIMAL_BITS ? number.toString() : "0x" + number.toString(16);
  }
}
