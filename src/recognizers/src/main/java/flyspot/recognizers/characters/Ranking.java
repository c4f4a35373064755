package flyspot.recognizers.characters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the cheapest template of each character. */
final class Ranking {
  /** A template and its cost. */
  record Scored(Template template, float cost) {}

  private final Map<String, Scored> best = new LinkedHashMap<>();

  void offer(Template template, float cost) {
    best.merge(
        template.label(),
        new Scored(template, cost),
        (old, next) -> cost < old.cost() ? next : old);
  }

  int size() {
    return best.size();
  }

  /** The cheapest first; of equals, the commoner kind of character. */
  List<Scored> first(int count) {
    List<Scored> all = new ArrayList<>(best.values());
    all.sort(
        Comparator.comparingDouble(Scored::cost)
            .thenComparingInt(scored -> Rarity.of(scored.template().label())));
    return all.subList(0, Math.min(count, all.size()));
  }
}
