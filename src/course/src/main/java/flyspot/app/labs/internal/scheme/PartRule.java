package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.internal.drawings.AllowedParts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The keys {@code parts} and {@code forbid}.
 *
 * @param allowed empty for all
 */
record PartRule(List<String> allowed, List<String> forbidden) {
  static final PartRule NONE = new PartRule(List.of(), List.of());

  /** An item's {@code parts} replace the scheme's, and its {@code forbid} adds to the scheme's. */
  PartRule with(Keys keys) {
    return new PartRule(
        keys.has("parts") ? names(keys, "parts") : allowed,
        Stream.concat(forbidden.stream(), names(keys, "forbid").stream()).distinct().toList());
  }

  /** Which part of the student's own breaks this rule or that of {@code --parts}, and where. */
  Optional<String> breach(List<Subject> tried, Work work) {
    List<String> forAll = work.rules.parts();
    if (equals(NONE) && forAll.isEmpty()) {
      return Optional.empty();
    }
    return tried.stream()
        .flatMap(
            subject ->
                work
                    .drawing(subject.file())
                    .breach(
                        subject.circuit().orElseThrow(),
                        used ->
                            work.isStudents(used.place().file())
                                && (AllowedParts.isAmong(forbidden, used.part())
                                    || !AllowedParts.allow(allowed, used.part())
                                    || !AllowedParts.allow(forAll, used.part())))
                    .stream())
        .findFirst();
  }

  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    // Copies, since YAML would write a list that stands twice as an alias.
    keys.put("parts", allowed.stream().toList());
    keys.put("forbid", forbidden.stream().toList());
    keys.values().removeIf(List.of()::equals);
    return keys;
  }

  String inWords() {
    String only = allowed.isEmpty() ? "any" : String.join(", ", allowed);
    return forbidden.isEmpty() ? only : only + ", but no " + String.join(", ", forbidden);
  }

  private static List<String> names(Keys keys, String key) {
    return keys.list(key).stream()
        .map(
            value -> {
              String typed = value.text();
              return value.placing(() -> AllowedParts.properName(typed));
            })
        .toList();
  }
}
