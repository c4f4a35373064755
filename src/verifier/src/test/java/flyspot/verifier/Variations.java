package flyspot.verifier;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded changes to the text of a drawing: some keep its behaviour, and some are likely not to. */
final class Variations {
  private static final Pattern ITEM =
      Pattern.compile("(?s)<wire [^>]*/>|<comp [^>]*/>|<comp .*?</comp>");
  private static final Pattern PLACE = Pattern.compile("(loc|from|to)=\"\\((-?\\d+),(-?\\d+)\\)\"");
  private static final Pattern PIN_OF_SYMBOL = Pattern.compile("pin=\"(-?\\d+),(-?\\d+)\"");
  private static final int SHIFT = 130;

  /** Parts with the same ports. */
  private static final Map<String, String> SWAPS =
      Map.of(
          "AND Gate",
          "OR Gate",
          "OR Gate",
          "AND Gate",
          "NAND Gate",
          "NOR Gate",
          "NOR Gate",
          "NAND Gate",
          "Adder",
          "Subtractor",
          "Subtractor",
          "Adder",
          "D Flip-Flop",
          "T Flip-Flop",
          "T Flip-Flop",
          "D Flip-Flop");

  private Variations() {}

  /** Everything moved, and listed in another order. */
  static String rearranged(String xml, long seed) {
    String shuffled =
        circuit("[^\"]*")
            .matcher(xml)
            .replaceAll(
                circuit -> {
                  List<String> items =
                      new ArrayList<>(
                          ITEM.matcher(circuit.group()).results().map(MatchResult::group).toList());
                  Collections.shuffle(items, new Random(seed));
                  return ITEM.matcher(circuit.group())
                      .replaceAll(item -> Matcher.quoteReplacement(items.remove(0)))
                      .transform(Matcher::quoteReplacement);
                });
    String moved =
        PLACE.matcher(shuffled).replaceAll(at -> at.group(1) + "=\"(" + shifted(at, 2) + ")\"");
    return PIN_OF_SYMBOL.matcher(moved).replaceAll(at -> "pin=\"" + shifted(at, 1) + "\"");
  }

  /** One part of a circuit swapped for another, or else one wire or tunnel cut. */
  static String mutant(String xml, String name, long seed) {
    Matcher circuit =
        circuit(Pattern.quote(name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")))
            .matcher(xml);
    assertTrue(circuit.find(), name);
    Random random = new Random(seed);
    List<MatchResult> items =
        ITEM.matcher(xml).region(circuit.start(), circuit.end()).results().toList();
    List<MatchResult> swappable =
        items.stream().filter(item -> SWAPS.containsKey(kindOf(item))).toList();
    List<MatchResult> links =
        items.stream()
            .filter(item -> item.group().startsWith("<wire") || kindOf(item).equals("Tunnel"))
            .toList();
    List<MatchResult> choices =
        swappable.isEmpty() || (random.nextInt(4) == 0 && !links.isEmpty()) ? links : swappable;
    if (choices.isEmpty()) {
      return xml;
    }
    MatchResult item = choices.get(random.nextInt(choices.size()));
    String changed =
        choices == links ? "" : item.group().replaceFirst(kindOf(item), SWAPS.get(kindOf(item)));
    return xml.substring(0, item.start()) + changed + xml.substring(item.end());
  }

  private static Pattern circuit(String name) {
    return Pattern.compile("(?s)<circuit name=\"" + name + "\">.*?</circuit>");
  }

  private static String kindOf(MatchResult item) {
    return item.group().replaceFirst("(?s)<comp [^>]*?name=\"([^\"]*)\".*", "$1");
  }

  private static String shifted(MatchResult at, int group) {
    return (Integer.parseInt(at.group(group)) + SHIFT)
        + ","
        + (Integer.parseInt(at.group(group + 1)) + SHIFT);
  }
}
