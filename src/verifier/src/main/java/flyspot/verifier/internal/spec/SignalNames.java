package flyspot.verifier.internal.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds signals by the names that a user gives to single ones and to buses. */
final class SignalNames {
  private static final Pattern BIT = Pattern.compile("(.+)\\[(\\d{1,4})]");

  private final Map<String, NavigableMap<Integer, Integer>> buses = new LinkedHashMap<>();

  SignalNames(List<String> signals) {
    for (int place = 0; place < signals.size(); place++) {
      Matcher bit = BIT.matcher(signals.get(place));
      boolean isBit = bit.matches() && !signals.contains(bit.group(1));
      buses
          .computeIfAbsent(isBit ? bit.group(1) : signals.get(place), unused -> new TreeMap<>())
          .put(isBit ? Integer.parseInt(bit.group(2)) : 0, place);
    }
  }

  /**
   * The place of each bit. Case does not count, and _ stands for a sign, unless that is unclear.
   */
  Optional<NavigableMap<Integer, Integer>> bitsOf(String name) {
    List<String> alike =
        buses.keySet().stream().filter(bus -> plain(bus).equalsIgnoreCase(plain(name))).toList();
    return Optional.ofNullable(buses.get(alike.size() == 1 ? alike.get(0) : name));
  }

  /** The places from the low bit up; empty unless all are there. */
  static List<Integer> slice(NavigableMap<Integer, Integer> bits, int high, int low) {
    List<Integer> places =
        high < low ? List.of() : new ArrayList<>(bits.subMap(low, true, high, true).values());
    return places.size() == high - low + 1 ? places : List.of();
  }

  static String withRange(String name, NavigableMap<Integer, Integer> bits) {
    return bits.lastKey() == 0 ? name : name + "[" + bits.lastKey() + ":" + bits.firstKey() + "]";
  }

  @Override
  public String toString() {
    return buses.isEmpty()
        ? "none"
        : buses.entrySet().stream()
            .map(bus -> withRange(bus.getKey(), bus.getValue()))
            .collect(Collectors.joining(", "));
  }

  private static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "_");
  }
}
