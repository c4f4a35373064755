package flyspot.app.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Guesses which word was meant. Picocli's own guess compares pairs of letters, and so misses the
 * commonest slip in a short word: two letters swapped.
 */
final class Spelling {
  private static final int LETTERS_PER_SLIP = 3;
  private static final int SHORTEST_ABBREVIATION = 3;

  private Spelling() {}

  /** The choices that are nearest to what was typed, or none if all are far. */
  static List<String> nearest(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, word.replace("-", "").length() / LETTERS_PER_SLIP);
    int fewest = choices.stream().mapToInt(choice -> slips(word, choice)).min().orElse(0);
    return choices.stream()
        .filter(
            choice ->
                fewest <= allowed
                    ? slips(word, choice) == fewest
                    : word.length() >= SHORTEST_ABBREVIATION && choice.startsWith(word))
        .toList();
  }

  // Letters left out, added, changed or swapped with a neighbour.
  private static int slips(String typed, String meant) {
    int[][] cost = new int[typed.length() + 1][meant.length() + 1];
    for (int i = 0; i <= typed.length(); i++) {
      for (int j = 0; j <= meant.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = typed.charAt(i - 1) == meant.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == meant.charAt(j - 2)
            && typed.charAt(i - 2) == meant.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[typed.length()][meant.length()];
  }
}
