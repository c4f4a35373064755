package flyspot.app.cli.kanji;

import flyspot.app.cli.Json;
import flyspot.kernel.internal.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** The figures that section 4 of the four-corner paper gives for its groups. */
record GroupReport(SortedMap<String, List<String>> groups) {
  private static final int MOST_LISTED = 5;

  /** In a map that can be added to. */
  Map<String, Object> counts() {
    return Json.fields(
        "kanji",
        kanji(),
        "groups",
        groups.size(),
        "single_groups",
        singles(),
        "largest_group",
        largest());
  }

  String summary() {
    return Text.format(
        "%d kanji in %d groups; %d are single, and the largest has %d",
        kanji(), groups.size(), singles(), largest());
  }

  /** The largest groups, a line each. */
  String table() {
    return groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .limit(MOST_LISTED)
        .map(group -> line(group.getKey(), group.getValue()))
        .collect(Collectors.joining());
  }

  static String line(String code, List<String> kanji) {
    return Text.format("%s (%d) %s", code, kanji.size(), String.join(" ", kanji)).stripTrailing()
        + "\n";
  }

  private long kanji() {
    return groups.values().stream().flatMap(List::stream).distinct().count();
  }

  private long singles() {
    return groups.values().stream().filter(group -> group.size() == 1).count();
  }

  private int largest() {
    return groups.values().stream().mapToInt(List::size).max().orElse(0);
  }
}
