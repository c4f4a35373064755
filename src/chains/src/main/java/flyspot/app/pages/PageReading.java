package flyspot.app.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page with its answers.
 *
 * @param answers one for each place; null is a reject
 */
public record PageReading(Page page, List<@Nullable String> answers) {
  public PageReading {
    if (answers.size() != page.places().size()) {
      throw new IllegalArgumentException(
          answers.size() + " answers for " + page.places().size() + " places");
    }
    answers = Collections.unmodifiableList(new ArrayList<>(answers));
  }

  /** Asks a reader for each place. */
  public static PageReading of(Page page, Function<Page.Place, @Nullable String> reader) {
    List<@Nullable String> answers = new ArrayList<>();
    page.places().forEach(place -> answers.add(reader.apply(place)));
    return new PageReading(page, answers);
  }

  /** The text of each row, with {@link Page#REJECT} in the place of a reject. */
  public List<String> rows() {
    Map<Integer, String> rows = new TreeMap<>();
    for (int i = 0; i < answers.size(); i++) {
      rows.merge(
          page.places().get(i).row(),
          Objects.requireNonNullElse(answers.get(i), Page.REJECT),
          String::concat);
    }
    return List.copyOf(rows.values());
  }
}
