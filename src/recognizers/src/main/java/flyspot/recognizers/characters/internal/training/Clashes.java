package flyspot.recognizers.characters.internal.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds different characters that are described alike. */
public final class Clashes {
  private Clashes() {}

  /** The groups of items with one description and several labels, in order of appearance. */
  public static <T> List<List<T>> among(
      List<T> items, Function<T, Object> description, Function<T, String> label) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      groups.computeIfAbsent(description.apply(item), unused -> new ArrayList<>()).add(item);
    }
    return groups.values().stream()
        .filter(group -> group.stream().map(label).distinct().count() > 1)
        .toList();
  }

  /** The labels of each group, without repeats. */
  public static <T> List<List<String>> labels(List<List<T>> groups, Function<T, String> label) {
    return groups.stream()
        .map(group -> group.stream().map(label).distinct().sorted().toList())
        .distinct()
        .toList();
  }
}
