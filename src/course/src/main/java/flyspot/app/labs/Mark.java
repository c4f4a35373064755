package flyspot.app.labs;

import flyspot.kernel.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a submission earned, and why.
 *
 * @param items their points add up to {@link #FULL}, less any for a report that is still unread
 * @param feedback for the student, as plain text
 * @param attachments text files by name, such as a counterexample's waveforms
 * @param doubts what could not be read or decided; with any, the points are only provisional
 */
public record Mark(
    List<Item> items, String feedback, Map<String, String> attachments, List<String> doubts) {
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
    doubts = doubts.stream().distinct().toList();
  }

  /** A mark that leaves no doubt. */
  public Mark(List<Item> items, String feedback, Map<String, String> attachments) {
    this(items, feedback, attachments, List.of());
  }

  /** A mark that its items explain in full. */
  public static Mark of(List<Item> items) {
    return new Mark(items, "", Map.of());
  }

  /** No points so far, for work that could not be used and needs review. */
  public static Mark unusable(String cause) {
    return of(List.of(Item.of("submission", false, FULL, cause))).doubting(List.of(cause));
  }

  /** The same mark with more doubts, which come first. */
  public Mark doubting(List<String> causes) {
    return new Mark(
        items, feedback, attachments, Stream.concat(causes.stream(), doubts.stream()).toList());
  }

  /** Whether a teacher must look at the work before it gets a grade. */
  public boolean needsReview() {
    return !doubts.isEmpty();
  }

  /** {@code marked} or {@code needs-review}. */
  public String status() {
    return needsReview() ? "needs-review" : "marked";
  }

  /** The doubts in one line; empty if there are none. */
  public String cause() {
    return String.join("; ", doubts);
  }

  /** The most that the items can earn, to two decimals. */
  public double maxScore() {
    return Math.round(100 * items.stream().mapToDouble(Item::points).sum()) / 100.0;
  }

  /** The sum, to two decimals. */
  public double score() {
    return Math.round(100 * items.stream().mapToDouble(Item::score).sum()) / 100.0;
  }

  public boolean passed() {
    return !needsReview() && items.stream().allMatch(Item::passed);
  }

  /** The first doubt, or else the remark of the first item that lost points. */
  public String summary() {
    if (needsReview()) {
      return doubts.get(0);
    }
    return items.stream()
        .filter(item -> !item.passed())
        .map(Item::remark)
        .findFirst()
        .orElse("all correct");
  }

  /** The score, the items and the feedback. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(Text.decimal(score()) + " of " + Text.decimal(maxScore()) + " points");
    text.append(needsReview() ? " so far\n" : "\n");
    doubts.forEach(doubt -> text.append("needs review: " + Text.printable(doubt) + "\n"));
    for (Item item : items) {
      String points = Text.decimal(item.score) + "/" + Text.decimal(item.points);
      text.append(
          Text.format("  %11s  %s\n", points, Text.printable(item.name + ": " + item.remark)));
    }
    return text + (feedback.isBlank() ? "" : "\n" + feedback.stripTrailing() + "\n");
  }
}
