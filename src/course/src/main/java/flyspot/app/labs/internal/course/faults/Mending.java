package flyspot.app.labs.internal.course.faults;

import flyspot.verifier.internal.inspect.Outline.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Whether a right drawing of lab 3 is the one that was handed out, by its parts and its title. */
enum Mending {
  MENDED,
  /** It has the title, but its parts have moved or many are new: only a teacher can tell. */
  REDRAWN,
  REPLACED;

  private static final int MOST_LOST_PARTS = 2;
  private static final int MOST_NEW_PARTS = 6;
  private static final Pattern TITLE =
      Pattern.compile("val=\"(Detector [a-d]|Extremal-point detector)\"");

  /** The texts are those of the two files. Wires may change freely. */
  static Mending of(String givenText, List<Part> given, String text, List<Part> parts) {
    List<String> titles = titlesIn(text);
    boolean hasTitle = titles.containsAll(titlesIn(givenText));
    if (!hasTitle && !titles.isEmpty()) {
      return REPLACED;
    }
    int lost = given.size() - inPlace(given, parts);
    long added = logicIn(parts) - logicIn(given) + lost;
    if (lost <= MOST_LOST_PARTS && added <= MOST_NEW_PARTS) {
      return MENDED;
    }
    return hasTitle ? REDRAWN : REPLACED;
  }

  // Probes, lamps and tunnels are a student's tools for finding the fault.
  private static long logicIn(List<Part> parts) {
    return parts.stream()
        .filter(part -> !List.of("Wiring", "I/O").contains(part.library()))
        .count();
  }

  private static List<String> titlesIn(String text) {
    return TITLE.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The most parts that lie as they were given, with the whole drawing shifted as need be. */
  private static int inPlace(List<Part> given, List<Part> parts) {
    Map<List<Integer>, Integer> votes = new HashMap<>();
    for (Part part : parts.stream().distinct().toList()) {
      for (Part original : given) {
        if (part.kind().equals(original.kind())) {
          votes.merge(List.of(part.x() - original.x(), part.y() - original.y()), 1, Integer::sum);
        }
      }
    }
    return votes.values().stream().max(Integer::compare).orElse(0);
  }
}
