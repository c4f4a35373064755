package flyspot.verifier.internal.pins;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.finding.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds pins by their labels, and the circuit of a file that has them. */
public final class PinFinder {
  private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[(\\d{1,2})]");
  private static final Pattern NUMBERED = Pattern.compile("(.*[^\\d_])_?(\\d{1,2})");
  private static final int MAX_LISTED = 20;

  private PinFinder() {}

  /** The circuit of a name, or a message that lists the names. */
  public static Circuit named(CircFile file, String name) {
    List<Circuit> all = file.circuits();
    return called(file, name)
        .orElseThrow(
            () ->
                new BadInputException(
                    file.name(), "no circuit '" + name + "'; the file has " + names(all)));
  }

  /**
   * The circuit with the reference's name, if it has the pins. Else the main circuit, unless
   * another has more of the labels: then the outermost of those.
   */
  public static Circuit bestFor(
      CircFile file, Collection<String> labels, Optional<String> ofReference) {
    long most = file.circuits().stream().mapToLong(c -> countFound(c, labels)).max().orElse(0);
    Optional<Circuit> named =
        ofReference
            .flatMap(name -> called(file, name))
            .filter(
                circuit ->
                    countFound(circuit, labels) == labels.size()
                        || (most < labels.size() && fitsByPosition(circuit, labels)));
    if (named.isPresent()) {
      return named.get();
    }
    if (countFound(file.main(), labels) == most) {
      return file.main();
    }
    List<Circuit> best =
        file.circuits().stream().filter(c -> countFound(c, labels) == most).toList();
    Set<String> used =
        best.stream()
            .flatMap(circuit -> circuit.components().stream())
            .filter(Component::isSubcircuit)
            .map(Component::name)
            .collect(Collectors.toSet());
    Optional<Circuit> outermost =
        only(best.stream().filter(c -> !used.contains(c.name())).toList());
    if (outermost.isEmpty() && most == labels.size()) {
      throw Kind.SEVERAL_CIRCUITS.of(file.name(), names(best)).refusal();
    }
    return outermost.orElse(file.main());
  }

  /**
   * The pins that a label means: as it is, else as a bit such as {@code bus[3]}, else in another
   * spelling. A pin goes before a button or display of the same label.
   */
  public static List<Tap> find(List<Connector> pins, String label) {
    if (label.startsWith("@")) {
      List<Tap> placed = matching(pins, pin -> placeOf(pin).equals(label));
      if (!placed.isEmpty()) {
        return placed.subList(0, 1);
      }
    }
    List<Tap> found = labelled(pins, label::equals);
    found = found.isEmpty() ? labelled(pins, label::equalsIgnoreCase) : found;
    found = found.isEmpty() ? labelled(pins, name -> StateTable.asWord(name).equals(label)) : found;
    Matcher bit = BUS_BIT.matcher(label);
    if (found.isEmpty() && bit.matches()) {
      found = bitsOf(pins, bit);
      found =
          found.isEmpty()
              ? labelled(pins, name -> Spelling.differInGaps(name, bit.group(1) + bit.group(2)))
              : found;
    }
    found = found.isEmpty() ? labelled(pins, name -> Spelling.differInGaps(name, label)) : found;
    found = found.isEmpty() ? labelled(pins, name -> Spelling.isRenamed(name, label)) : found;
    Matcher numbered = NUMBERED.matcher(label);
    if (found.isEmpty() && numbered.matches()) {
      found = bitsOf(pins, numbered).stream().filter(tap -> tap.pin().width() > 1).toList();
    }
    return found;
  }

  /** The whole pins that pass a test, or if there are none, the buttons and displays that do. */
  public static List<Tap> matching(List<Connector> pins, Predicate<Connector> test) {
    List<Tap> found = new ArrayList<>();
    for (int i = 0; i < pins.size(); i++) {
      if (test.test(pins.get(i))) {
        found.add(new Tap(pins.get(i), i, Tap.WHOLE, false));
      }
    }
    if (found.stream().anyMatch(tap -> tap.pin().kind().isPin())) {
      found.removeIf(tap -> !tap.pin().kind().isPin());
    }
    return found;
  }

  public static boolean isOnly(Connector pin, List<Tap> found) {
    return found.size() == 1 && found.get(0).pin().equals(pin);
  }

  /** Whether a user would expect it to count: any pin, and a button or display with a label. */
  public static boolean isNamed(Connector pin) {
    return pin.kind().isPin() || !pin.label().isBlank();
  }

  /** A pin's label, or for a pin without one its place. */
  public static String nameOf(Connector pin) {
    return pin.label().isBlank() ? placeOf(pin) : pin.label().strip();
  }

  /** A name for any pin, such as {@code @120:40}. */
  public static String placeOf(Connector pin) {
    return "@" + pin.part().at().x() + ":" + pin.part().at().y();
  }

  /** What a message says of the pins that are there. */
  public static String listed(Circuit circuit) {
    return "found inputs "
        + labels(circuit.inputConnectors())
        + " and outputs "
        + labels(circuit.outputConnectors());
  }

  /** The label that is nearest to a name, if one could be a slip or a longer form of it. */
  public static Optional<String> likeliest(String name, List<Connector> pins) {
    return pins.stream()
        .map(pin -> pin.label().strip())
        .filter(label -> 2 * sharedLetters(name, label) > name.length())
        .max(Comparator.comparingInt(label -> 3 * sharedLetters(name, label) - label.length()));
  }

  private static int sharedLetters(String name, String label) {
    StringBuilder left = new StringBuilder(label.toLowerCase(Locale.ROOT));
    for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
      int at = left.indexOf(String.valueOf(letter));
      if (at >= 0) {
        left.deleteCharAt(at);
      }
    }
    return label.length() - left.length();
  }

  private static List<Tap> labelled(List<Connector> pins, Predicate<String> label) {
    return matching(pins, pin -> label.test(nameOf(pin)));
  }

  private static List<Tap> bitsOf(List<Connector> pins, Matcher busAndBit) {
    String bus = busAndBit.group(1);
    int bit = Integer.parseInt(busAndBit.group(2));
    List<Tap> buses = matching(pins, pin -> placeOf(pin).equals(bus)).stream().limit(1).toList();
    buses = buses.isEmpty() ? labelled(pins, bus::equals) : buses;
    buses = buses.isEmpty() ? labelled(pins, name -> Spelling.differInGaps(name, bus)) : buses;
    buses = buses.isEmpty() ? labelled(pins, name -> Spelling.isRenamed(name, bus)) : buses;
    return buses.stream()
        .filter(tap -> bit < tap.pin().width())
        .map(tap -> new Tap(tap.pin(), tap.index(), bit, false))
        .toList();
  }

  private static Optional<Circuit> called(CircFile file, String name) {
    return file.circuit(name)
        .or(
            () ->
                only(
                    file.circuits().stream()
                        .filter(c -> c.name().equalsIgnoreCase(name))
                        .toList()));
  }

  /** Whether there are enough pins, and enough without a label for the labels that it lacks. */
  private static boolean fitsByPosition(Circuit circuit, Collection<String> labels) {
    List<String> named = labels.stream().filter(label -> !label.startsWith("@")).toList();
    List<Component> pins = circuit.pins();
    int unlabelled = pins.stream().filter(p -> p.label().isBlank()).mapToInt(p -> p.width(1)).sum();
    return pins.stream().mapToInt(pin -> pin.width(1)).sum() >= labels.size()
        && countFound(circuit, named) + unlabelled >= named.size();
  }

  private static long countFound(Circuit circuit, Collection<String> labels) {
    List<Connector> pins =
        Stream.concat(circuit.inputConnectors().stream(), circuit.outputConnectors().stream())
            .toList();
    return labels.stream().filter(label -> !find(pins, label).isEmpty()).count();
  }

  private static Optional<Circuit> only(List<Circuit> circuits) {
    return circuits.size() == 1 ? Optional.of(circuits.get(0)) : Optional.empty();
  }

  private static String names(List<Circuit> circuits) {
    return shortened(circuits.stream().map(circuit -> "'" + circuit.name() + "'").toList());
  }

  /** The names, with each run of falling bits as one slice such as {@code a[7:4]}. */
  static List<String> asBuses(List<String> names) {
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Matcher first = BUS_BIT.matcher(names.get(i));
      int high = first.matches() ? Integer.parseInt(first.group(2)) : 0;
      int low = high;
      while (low > 0
          && i + 1 < names.size()
          && names.get(i + 1).equals(first.group(1) + "[" + (low - 1) + "]")) {
        low--;
        i++;
      }
      joined.add(low == high ? names.get(i) : first.group(1) + "[" + high + ":" + low + "]");
    }
    return joined;
  }

  public static String labels(List<Connector> pins) {
    return shortened(pins.stream().filter(PinFinder::isNamed).map(PinFinder::nameOf).toList());
  }

  private static String shortened(List<String> items) {
    String end = items.size() > MAX_LISTED ? ", …" : "";
    return items.isEmpty()
        ? "(none)"
        : items.stream().limit(MAX_LISTED).collect(Collectors.joining(", ", "", end));
  }
}
