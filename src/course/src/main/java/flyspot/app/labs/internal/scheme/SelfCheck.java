package flyspot.app.labs.internal.scheme;

import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.lab.Handout;
import flyspot.app.labs.internal.lab.Marker;
import flyspot.kernel.internal.Text;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * The folder that students get: starters, a handout, and a scheme of their own in which each proof
 * has become sampled vectors. It holds no reference and nothing of a hidden item.
 */
final class SelfCheck {
  private static final int LONGEST_STEM = 40;

  private final Scheme scheme;
  private @Nullable Map<String, byte[]> files;

  SelfCheck(Scheme scheme) {
    this.scheme = scheme;
  }

  /** What students are told with each check, given the share of the points that it lacks. */
  static String warning(double hiddenShare) {
    return "This check tries samples. Marking proves more: it can find a fault that no sample shows.\n"
        + (hiddenShare == 0
            ? ""
            : "Marking also has hidden items, for "
                + Text.decimal(Mark.FULL * hiddenShare)
                + " of the 100 points.\n");
  }

  /** A name for an item's files that is safe everywhere, and not yet taken. */
  static String stemFor(String item, Set<String> taken) {
    String plain = item.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
    // Windows keeps these names for devices.
    String base = plain.matches("|con|prn|aux|nul|(com|lpt)\\d") ? "item" + plain : plain;
    String stem = base;
    for (int number = 2; !taken.add(stem); number++) {
      stem = base + "-" + number;
    }
    return stem;
  }

  synchronized Map<String, byte[]> files() {
    if (files == null) {
      files = Map.copyOf(make());
    }
    return files;
  }

  private Map<String, byte[]> make() {
    Map<String, byte[]> made = new TreeMap<>();
    scheme.files.starter.forEach((path, kept) -> made.put(path, scheme.files.bytes(kept)));
    for (String path : scheme.wanted()) {
      if (!made.containsKey(path)) {
        Starters.of(path, scheme).ifPresent(bytes -> made.put(path, bytes));
      }
    }
    List<String> lacking =
        scheme.wanted().stream().filter(path -> !made.containsKey(path)).toList();
    List<Map<String, Object>> items = new ArrayList<>();
    Set<String> stems = new HashSet<>();
    for (Scheme.Item item : shown()) {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("name", item.name());
      keys.put("points", number(item.points()));
      keys.putAll(
          item.trial().forStudents(made, "samples/" + stemFor(item.name(), stems) + ".txt"));
      keys.putAll(item.parts().keys());
      items.add(keys);
    }
    made.put(scheme.name, yaml(items).getBytes(StandardCharsets.UTF_8));
    if (scheme.isSelfCheck) {
      scheme.files.read(Handout.FILE).ifPresent(bytes -> made.put(Handout.FILE, bytes));
    }
    made.putIfAbsent(Handout.FILE, handout(lacking).getBytes(StandardCharsets.UTF_8));
    made.put(Marker.FILE, Marker.of(scheme.name, false).bytes());
    return made;
  }

  private List<Scheme.Item> shown() {
    return scheme.items.stream().filter(item -> !item.isHidden()).toList();
  }

  private double hiddenPoints() {
    return scheme.absentPoints
        + scheme.items.stream()
            .filter(Scheme.Item::isHidden)
            .mapToDouble(Scheme.Item::points)
            .sum();
  }

  private String yaml(List<Map<String, Object>> items) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(Scheme.VERSION_KEY, Scheme.VERSION);
    keys.put("title", scheme.title);
    keys.put("self-check", true);
    if (hiddenPoints() > 0) {
      keys.put("hidden-points", number(hiddenPoints()));
    }
    keys.put(
        "hand-in",
        Stream.concat(scheme.handIn.paths().stream(), scheme.wanted().stream())
            .distinct()
            .toList());
    List<String> given =
        scheme.files.starter.keySet().stream()
            .filter(path -> HandIn.isDrawing(path) && !scheme.handIn.holds(path))
            .toList();
    if (!given.isEmpty()) {
      keys.put("starter", given);
    }
    if (!items.isEmpty()) {
      keys.put("items", items);
    }
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    return new Yaml(options).dump(keys);
  }

  private static Object number(double points) {
    return points == Math.rint(points)
        ? (Object) (long) points
        : new BigDecimal(Text.format("%.9f", points)).stripTrailingZeros();
  }

  private String handout(List<String> lacking) {
    StringBuilder rows = new StringBuilder();
    for (Scheme.Item item : shown()) {
      rows.append(
          Text.format(
              "| %s | %s | %s |\n",
              item.name().replace("|", "\\|"),
              Text.decimal(item.points() * Mark.FULL / scheme.points()),
              item.parts().inWords()));
    }
    return Text.format(
        """
        # %s

        1. Draw %s, as your teacher describes. Keep the pins' labels and places.%s
        2. Run `flyspot lab check` in this folder until every item passes. Each is earned whole or not at all.
        3. Hand in %s. All other files are the teacher's, and marking uses the teacher's copies.

        %s
        | Item | Points | Parts besides wiring |
        |---|---|---|
        %s""",
        scheme.title,
        quoted(scheme.wanted()),
        lacking.isEmpty() ? "" : "\n   This folder has no starter for " + quoted(lacking) + ".",
        quoted(scheme.handIn.paths()),
        warning(hiddenPoints() / scheme.points()),
        rows);
  }

  private static String quoted(List<String> paths) {
    return "`" + String.join("`, `", paths) + "`";
  }
}
