package flyspot.verifier.internal.pins;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.circ.Connector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What {@code --pin} says: the label of a signal or of a whole bus, or a spare input's value. */
public final class PinChoices {
  private static final String NUMBER = "[0-9]{1,20}|0[xX]\\p{XDigit}{1,16}|0[bB][01]{1,64}";

  private final Map<String, String> labels = new HashMap<>();
  private final Map<Connector, Long> held = new HashMap<>();

  public PinChoices(Map<String, String> chosen, List<String> signals, List<Connector> inputs) {
    List<String> known = new ArrayList<>(List.of(Pinout.CLOCK, Pinout.RESET));
    known.addAll(signals);
    for (Map.Entry<String, String> choice : new TreeMap<>(chosen).entrySet()) {
      String name = choice.getKey();
      List<Tap> pins = PinFinder.find(inputs, name);
      boolean isValue =
          isNumber(choice.getValue()) && PinFinder.find(inputs, choice.getValue()).isEmpty();
      if (isValue && !signals.contains(name) && pins.size() == 1) {
        hold(pins.get(0), name, choice.getValue());
      } else if (isAmong(name, known)) {
        labels.put(name, choice.getValue());
      } else {
        String what =
            isValue
                ? "no such input; found " + PinFinder.labels(inputs)
                : "no such signal; there are " + String.join(", ", PinFinder.asBuses(known));
        throw new BadInputException("--pin " + name + ": " + what);
      }
    }
  }

  /** The label chosen for a signal or its bus, or else its own name. */
  public static String labelOf(String signal, Map<String, String> chosen) {
    int bracket = signal.lastIndexOf('[');
    String bus = bracket < 0 ? null : chosen.get(signal.substring(0, bracket));
    return chosen.getOrDefault(signal, bus == null ? signal : bus + signal.substring(bracket));
  }

  /** Without the labels of signals that a table lacks, such as outputs that are not demanded. */
  public static Map<String, String> concerning(StateTable table, Map<String, String> chosen) {
    List<String> known = new ArrayList<>(List.of(Pinout.CLOCK, Pinout.RESET));
    known.addAll(table.inputs());
    known.addAll(table.outputs());
    Map<String, String> kept = new HashMap<>(chosen);
    kept.entrySet()
        .removeIf(choice -> !isNumber(choice.getValue()) && !isAmong(choice.getKey(), known));
    return kept;
  }

  private static boolean isAmong(String name, List<String> signals) {
    return signals.stream().anyMatch(s -> s.equals(name) || s.startsWith(name + "["));
  }

  public static boolean isNumber(String choice) {
    return choice.matches(NUMBER);
  }

  public String labelOf(String signal) {
    return labelOf(signal, labels);
  }

  public boolean names(String signal) {
    return labels.containsKey(signal);
  }

  public boolean holds(Connector pin) {
    return held.containsKey(pin);
  }

  /** The value given, or else the one saved in the file. */
  public long valueOf(Connector pin) {
    return held.getOrDefault(pin, pin.initial());
  }

  private void hold(Tap tap, String name, String text) {
    String digits = text.toLowerCase(Locale.ROOT);
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    BigInteger value = new BigInteger(digits.substring(radix == 10 ? 0 : 2), radix);
    boolean isWhole = tap.bit() == Tap.WHOLE;
    int width = isWhole ? tap.pin().width() : 1;
    if (value.bitLength() > width) {
      throw new BadInputException(
          "--pin " + name + ": " + text + " has more bits than the pin's " + width);
    }
    held.put(
        tap.pin(), isWhole ? value.longValue() : tap.put(valueOf(tap.pin()), value.longValue()));
  }
}
