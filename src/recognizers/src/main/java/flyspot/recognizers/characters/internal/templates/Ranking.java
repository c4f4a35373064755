package flyspot.recognizers.characters.internal.templates;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ranks characters by their cheapest templates. */
public final class Ranking {
  /** A character's cheapest template, and the character's cost. */
  public record Scored(Template template, float cost) {}

  private record BestTwo(Template template, float cost, float secondCost) {
    BestTwo with(BestTwo next) {
      return next.cost < cost
          ? new BestTwo(next.template, next.cost, cost)
          : new BestTwo(template, cost, Math.min(secondCost, next.cost));
    }
  }

  private final Map<String, BestTwo> best = new LinkedHashMap<>();
  private final float support;

  /** The support is what a character gains if a second template is as cheap as its first. */
  public Ranking(float support) {
    this.support = support;
  }

  public void offer(Template template, float cost) {
    best.merge(template.label(), new BestTwo(template, cost, Float.MAX_VALUE), BestTwo::with);
  }

  /** The cheapest first. */
  public List<Scored> first(int count) {
    return best.values().stream()
        .map(this::scored)
        .sorted(Comparator.comparingDouble(Scored::cost))
        .limit(count)
        .toList();
  }

  private Scored scored(BestTwo two) {
    float gain = Math.max(0, support - (two.secondCost() - two.cost()) / 4);
    return new Scored(two.template(), Math.max(0, two.cost() - gain));
  }
}
