package flyspot.verifier.internal.proof;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.CircFile;
import flyspot.verifier.internal.circ.Circuit;
import flyspot.verifier.internal.circ.Component;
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

/** Finds pins by their labels, and the circuit of a file that has them. */
public final class PinFinder {
  private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[(\\d{1,2})]");
  private static final int MAX_LISTED = 20;

  /** A pin, by its place among the inputs or the outputs; {@code bit} is -1 for all of it. */
  record Tap(Component pin, int index, int bit) {}

  private PinFinder() {}

  /** The circuit of a name, or a message that lists the names. */
  public static Circuit named(CircFile file, String name) {
    List<Circuit> all = file.circuits();
    return file.circuit(name)
        .or(() -> only(all.stream().filter(c -> c.name().equalsIgnoreCase(name)).toList()))
        .orElseThrow(
            () ->
                new BadInputException(
                    file.name(), "no circuit '" + name + "'; the file has " + names(all)));
  }

  /** The main circuit, unless another has more of the labels: then the outermost of those. */
  public static Circuit bestFor(CircFile file, Collection<String> labels) {
    long most = file.circuits().stream().mapToLong(c -> countFound(c, labels)).max().orElse(0);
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
      throw new BadInputException(
          file.name(), "the circuits " + names(best) + " all have the pins; choose with --circuit");
    }
    return outermost.orElse(file.main());
  }

  /** The pins that a label means: exactly, else in another case, else as in {@code bus[3]}. */
  static List<Tap> find(List<Component> pins, String label) {
    List<Tap> found = matching(pins, label::equals, -1);
    if (found.isEmpty()) {
      found = matching(pins, label::equalsIgnoreCase, -1);
    }
    Matcher busBit = BUS_BIT.matcher(label);
    if (found.isEmpty() && busBit.matches()) {
      int bit = Integer.parseInt(busBit.group(2));
      found = matching(pins, busBit.group(1)::equalsIgnoreCase, bit);
      found.removeIf(tap -> bit >= tap.pin.width(1));
    }
    return found;
  }

  /** A pin's label, or for a pin without one its place, such as {@code @120:40}. */
  static String nameOf(Component pin) {
    return pin.label().isBlank() ? "@" + pin.at().x() + ":" + pin.at().y() : pin.label().strip();
  }

  /** What a message says of the pins that are there. */
  static String listed(Circuit circuit) {
    return "found inputs " + labels(circuit.inputs()) + " and outputs " + labels(circuit.outputs());
  }

  /** The label that is nearest to a name, if one could be a slip or a longer form of it. */
  static Optional<String> likeliest(String name, List<Component> pins) {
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

  private static List<Tap> matching(List<Component> pins, Predicate<String> label, int bit) {
    List<Tap> found = new ArrayList<>();
    for (int i = 0; i < pins.size(); i++) {
      if (label.test(nameOf(pins.get(i)))) {
        found.add(new Tap(pins.get(i), i, bit));
      }
    }
    return found;
  }

  private static long countFound(Circuit circuit, Collection<String> labels) {
    List<Component> pins = circuit.pins();
    return labels.stream().filter(label -> !find(pins, label).isEmpty()).count();
  }

  private static Optional<Circuit> only(List<Circuit> circuits) {
    return circuits.size() == 1 ? Optional.of(circuits.get(0)) : Optional.empty();
  }

  private static String names(List<Circuit> circuits) {
    return shortened(circuits.stream().map(circuit -> "'" + circuit.name() + "'").toList());
  }

  static String labels(List<Component> pins) {
    return shortened(pins.stream().map(PinFinder::nameOf).toList());
  }

  private static String shortened(List<String> items) {
    String end = items.size() > MAX_LISTED ? ", …" : "";
    return items.isEmpty()
        ? "(none)"
        : items.stream().limit(MAX_LISTED).collect(Collectors.joining(", ", "", end));
  }
}
