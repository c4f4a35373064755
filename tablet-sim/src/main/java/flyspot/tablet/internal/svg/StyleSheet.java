package flyspot.tablet.internal.svg;

import flyspot.kernel.internal.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The styles that decide whether a shape is ink. Of CSS it knows the rules that drawing programs
 * write: for one tag, one class, a tag with a class, or one id.
 */
final class StyleSheet {
  private static final Set<String> PROPERTIES =
      Set.of(
          "display",
          "visibility",
          "opacity",
          "fill",
          "fill-opacity",
          "fill-rule",
          "stroke",
          "stroke-opacity",
          "stroke-width");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
  private static final Pattern SIMPLE_SELECTOR = Pattern.compile("\\*|[\\w-]*+([.#][\\w-]++)?");

  private record Declared(String value, int order) {}

  private final Map<String, Map<String, Declared>> bySelector = new HashMap<>();
  private int rules;
  private boolean hasUnreadStrokes;

  // Rules within another, such as those for a dark screen or for print, are passed over.
  void add(String sheet) {
    String css = COMMENT.matcher(sheet).replaceAll("");
    int start = 0;
    int brace = 0;
    int depth = 0;
    for (int at = 0; at < css.length(); at++) {
      char next = css.charAt(at);
      if (next == '{' && depth++ == 0) {
        brace = at;
      } else if (next == '}' && depth > 0 && --depth == 0) {
        add(css.substring(start, brace), declarations(css.substring(brace + 1, at)));
        start = at + 1;
      } else if (next == ';' && depth == 0) {
        start = at + 1;
      }
    }
  }

  private void add(String selectors, Map<String, String> declarations) {
    rules++;
    for (String selector : selectors.split(",", -1)) {
      if (SIMPLE_SELECTOR.matcher(selector.strip()).matches()) {
        Map<String, Declared> known =
            bySelector.computeIfAbsent(selector.strip(), unused -> new HashMap<>());
        declarations.forEach((name, value) -> known.put(name, new Declared(value, rules)));
      } else {
        hasUnreadStrokes |= declarations.containsKey("stroke");
      }
    }
  }

  /** What an element states itself, in lower case: attributes, then rules, then its style. */
  Map<String, String> of(XmlElement element) {
    Map<String, String> style = new HashMap<>();
    element.attributes().forEach((name, value) -> put(style, name, value));
    if (rules > 0) {
      List<String> classes = List.of(element.attribute("class", "").strip().split("\\s+", -1));
      apply(List.of("*"), style);
      apply(List.of(element.name()), style);
      apply(classes.stream().map(name -> "." + name).toList(), style);
      apply(classes.stream().map(name -> element.name() + "." + name).toList(), style);
      apply(List.of("#" + element.attribute("id", "")), style);
    }
    style.putAll(declarations(element.attribute("style", "")));
    return style;
  }

  /** Whether a rule that is not understood, or not in the file, may give an element a stroke. */
  boolean mayStroke(XmlElement element) {
    return hasUnreadStrokes || (rules == 0 && element.attributes().containsKey("class"));
  }

  // Among selectors of one kind the later rule wins.
  private void apply(List<String> selectors, Map<String, String> style) {
    List<Map.Entry<String, Declared>> all = new ArrayList<>();
    selectors.forEach(each -> all.addAll(bySelector.getOrDefault(each, Map.of()).entrySet()));
    all.sort(Comparator.comparingInt(entry -> entry.getValue().order));
    all.forEach(entry -> style.put(entry.getKey(), entry.getValue().value));
  }

  private static Map<String, String> declarations(String text) {
    Map<String, String> style = new HashMap<>();
    for (String declaration : text.split(";", -1)) {
      int colon = declaration.indexOf(':');
      if (colon > 0) {
        put(style, declaration.substring(0, colon).strip(), declaration.substring(colon + 1));
      }
    }
    return style;
  }

  private static void put(Map<String, String> style, String name, String value) {
    if (PROPERTIES.contains(name)) {
      String plain = value.replace("!important", "").strip().toLowerCase(Locale.ROOT);
      if (!plain.isEmpty() && !plain.equals("inherit")) {
        style.put(name, plain);
      }
    }
  }
}
