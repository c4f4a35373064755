package flyspot.app.labs;

import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.Map;

/**
 * What a submission earned, and why.
 *
 * @param items their points add up to {@link #FULL}
 * @param feedback for the student, as plain text
 * @param attachments text files by name, such as a counterexample's waveforms
 */
public record Mark(List<Item> items, String feedback, Map<String, String> attachments) {
  /** The points of a lab. */
  public static final double FULL = 100;

  /**
   * One part of the rule for credit.
   *
   * @param name the same for every student
   * @param score the points earned
   * @param points the most that can be earned
   * @param remark one line
   */
  public record Item(String name, double score, double points, String remark) {
    /** All of the points or none. */
    public static Item of(String name, boolean passed, double points, String remark) {
      return new Item(name, passed ? points : 0, points, remark);
    }

    public boolean passed() {
      return score >= points;
    }
  }

  public Mark {
    items = List.copyOf(items);
    attachments = Map.copyOf(attachments);
  }

  /** A mark that its items explain in full. */
  public static Mark of(List<Item> items) {
    return new Mark(items, "", Map.of());
  }

  /** No points, for work that could not be used. */
  public static Mark unusable(String cause) {
    return of(List.of(Item.of("submission", false, FULL, cause)));
  }

  /** The sum, to two decimals. */
  public double score() {
    return Math.round(100 * items.stream().mapToDouble(Item::score).sum()) / 100.0;
  }

  public boolean passed() {
    return items.stream().allMatch(Item::passed);
  }

  /** The remark of the first item that lost points. */
  public String summary() {
    return items.stream()
        .filter(item -> !item.passed())
        .map(Item::remark)
        .findFirst()
        .orElse("all correct");
  }

  /** The score, the items and the feedback. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(Text.decimal(score()) + " of " + Text.decimal(FULL) + " points\n");
    for (Item item : items) {
      String points = Text.decimal(item.score) + "/" + Text.decimal(item.points);
      text.append(
          Text.format("  %11s  %s\n", points, Text.printable(item.name + ": " + item.remark)));
    }
    return text + (feedback.isBlank() ? "" : "\n" + feedback.stripTrailing() + "\n");
  }
}
