package flyspot.recognizers.characters.internal.explanation;

import flyspot.kernel.internal.Text;
import flyspot.recognizers.Method;
import flyspot.recognizers.characters.CharacterReading;
import flyspot.recognizers.characters.Explanation;
import flyspot.recognizers.characters.Explanation.Pairing;
import flyspot.recognizers.characters.Explanation.PrimitiveCandidate;
import flyspot.recognizers.characters.Explanation.StrokeStages;
import flyspot.recognizers.characters.internal.geometry.Direction;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The stages that a reading's method uses, as lines for a terminal. */
public final class ExplanationText {
  private static final int CANDIDATES_SHOWN = 6;

  private ExplanationText() {}

  public static String of(Explanation stages) {
    CharacterReading reading = stages.reading();
    StringBuilder text = new StringBuilder();
    if (stages.method() == Method.PAPER) {
      addSpelling(text, stages);
    }
    line(text, "paired strokes", joined(stages.pairings(), " ", ExplanationText::pairing));
    line(
        text,
        "characters",
        joined(reading.candidates(), ", ", c -> Text.format("%s %.3f", c.label(), c.cost())));
    line(text, "answer", Objects.requireNonNullElse(reading.label(), "(reject)"));
    return text.toString();
  }

  private static void addSpelling(StringBuilder text, Explanation stages) {
    List<StrokeStages> strokes = stages.strokes();
    List<String> backStrokes = stages.backStrokes();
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
    line(text, "spelling", stages.spelling());
    line(text, "nearest spelling", stages.nearestSpelling());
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
