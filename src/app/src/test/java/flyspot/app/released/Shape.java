package flyspot.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The fields of a JSON value as facts such as {@code .results[].label: string}. */
final class Shape {
  // The keys of these objects are results, such as labels or a firmware's stages, and not names of
  // fields.
  private static final Pattern KEYED_BY_DATA =
      Pattern.compile("\\.(confusion(\\.\\*)?|codes|stages)");
  // Deeper nodes of the numeral tree repeat the fields, to a depth that training decides.
  private static final String DEEP_IN_THE_TREE = ".tree.branches[].next.branches[]";
  private static final Pattern FIELD =
      Pattern.compile(".*: (object|array|string|boolean|integer|number|null)");

  private Shape() {}

  static SortedSet<String> of(String prefix, JsonNode value) {
    SortedSet<String> facts = new TreeSet<>();
    add(prefix, value, facts);
    // A field's type, or a field inside it, already says that it is there.
    Set<String> all = Set.copyOf(facts);
    facts.removeIf(fact -> isImplied(fact, all));
    return facts;
  }

  private static void add(String path, JsonNode value, Set<String> facts) {
    if (path.startsWith(DEEP_IN_THE_TREE)) {
      return;
    }
    facts.add(path + ": " + typeOf(value));
    if (value.isArray()) {
      value.forEach(item -> add(path + "[]", item, facts));
    }
    boolean keyedByData = KEYED_BY_DATA.matcher(path).matches();
    value
        .properties()
        .forEach(
            field ->
                add(path + "." + (keyedByData ? "*" : field.getKey()), field.getValue(), facts));
  }

  private static String typeOf(JsonNode value) {
    return value.isIntegralNumber()
        ? "integer"
        : value.getNodeType().name().toLowerCase(Locale.ROOT);
  }

  /** The released facts that today's do not bear out. */
  static List<String> lost(Collection<String> released, Collection<String> today) {
    return released.stream()
        .filter(fact -> !today.contains(fact) && !isImplied(fact, today))
        .toList();
  }

  private static boolean isImplied(String fact, Collection<String> facts) {
    if (!FIELD.matcher(fact).matches()) {
      return false;
    }
    String path = pathOf(fact);
    List<String> beginnings =
        switch (fact.substring(path.length())) {
          case ": null" -> List.of(path + ": ", path + ".", path + "[]");
          case ": object" -> List.of(path + ".");
          case ": array" -> List.of(path + "[]");
          default -> List.of();
        };
    return facts.stream()
        .anyMatch(other -> !other.equals(fact) && beginnings.stream().anyMatch(other::startsWith));
  }

  private static String pathOf(String fact) {
    return fact.substring(0, fact.lastIndexOf(": "));
  }
}
