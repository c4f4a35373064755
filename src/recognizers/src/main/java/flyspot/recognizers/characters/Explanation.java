package flyspot.recognizers.characters;

import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A reading stage by stage. Directions are the letters A to H: → ↗ ↑ ↖ ← ↙ ↓ ↘.
 *
 * @param strokes section 4 for each stroke; the tuned method shows this but does not decide by it
 * @param backStrokes the direction of the pen's move after each stroke but the last
 * @param spelling the primitives and back strokes in turn, as a dictionary writes them
 * @param nearestSpelling that of the best candidate, or empty if there is none
 * @param pairings for the tuned method, the written strokes against the best candidate's
 * @param svg all of this as a picture
 */
public record Explanation(
    Method method,
    CharacterReading reading,
    List<StrokeStages> strokes,
    List<String> backStrokes,
    String spelling,
    String nearestSpelling,
    List<Pairing> pairings,
    String svg) {
  /**
   * The identification of one stroke.
   *
   * @param directions one letter for each chord from P(i) to P(i + 3)
   * @param segments the runs that are left without noise, each with its length, as {@code A12 G7}
   * @param form the compressed form, as {@code A(RT)G}
   * @param ornaments the forms without each suspected ornament
   * @param candidates the primitives of a similar form, the nearest first
   * @param sizePercent the stroke's longer side against the writing box
   * @param primitive its number, with {@code s} if the size condition finds it small, or {@code ?}
   */
  public record StrokeStages(
      String directions,
      String segments,
      String form,
      List<String> ornaments,
      List<PrimitiveCandidate> candidates,
      int sizePercent,
      String primitive) {}

  /** A primitive by number, with its city-block distance a point on a grid of 64. */
  public record PrimitiveCandidate(int primitive, double distance) {}

  /** Written strokes and the dictionary's strokes that they stand for, numbered from 1. */
  public record Pairing(List<Integer> written, List<Integer> model, boolean backwards) {}

  private static final int CANDIDATES_SHOWN = 6;

  /** The stages as lines for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < strokes.size(); i++) {
      StrokeStages stroke = strokes.get(i);
      text.append("stroke " + (i + 1) + "\n");
      line(text, "  directions", arrows(stroke.directions()));
      line(text, "  segments", stroke.segments());
      line(text, "  compressed form", stroke.form());
      stroke.ornaments().forEach(ornament -> line(text, "", ornament));
      line(text, "  candidates", candidates(stroke.candidates()));
      line(text, "  primitive", stroke.primitive() + ", size " + stroke.sizePercent() + "%");
      if (i < backStrokes.size()) {
        line(text, "back stroke", backStrokes.get(i) + " " + arrows(backStrokes.get(i)));
      }
    }
    line(text, "spelling", spelling);
    line(text, "nearest spelling", nearestSpelling);
    line(text, "paired strokes", joined(pairings, " ", Explanation::pairing));
    line(
        text,
        "characters",
        joined(reading.candidates(), ", ", c -> Text.format("%s %.3f", c.label(), c.cost())));
    line(text, "answer", Objects.requireNonNullElse(reading.label(), "(reject)"));
    return text.toString();
  }

  private static String candidates(List<PrimitiveCandidate> all) {
    List<PrimitiveCandidate> shown = all.subList(0, Math.min(CANDIDATES_SHOWN, all.size()));
    String more = all.size() > shown.size() ? " and " + (all.size() - shown.size()) + " more" : "";
    return all.isEmpty()
        ? "none"
        : joined(shown, ", ", c -> Text.format("%d (%.1f)", c.primitive(), c.distance())) + more;
  }

  private static String pairing(Pairing pairing) {
    return joined(pairing.written(), "+", Object::toString)
        + "="
        + joined(pairing.model(), "+", Object::toString)
        + (pairing.backwards() ? "(backwards)" : "");
  }

  private static String arrows(String letters) {
    StringBuilder arrows = new StringBuilder();
    letters.chars().forEach(c -> arrows.append(Direction.valueOf(Character.toString(c)).arrow()));
    return arrows.toString();
  }

  private static <T> String joined(List<T> items, String between, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(between));
  }

  private static void line(StringBuilder text, String name, String value) {
    if (!value.isEmpty()) {
      text.append(Text.format("%-19s%s\n", name, value));
    }
  }
}
