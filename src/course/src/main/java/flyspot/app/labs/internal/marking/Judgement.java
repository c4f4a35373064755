package flyspot.app.labs.internal.marking;

import flyspot.app.labs.Mark;
import flyspot.kernel.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the teacher has entered for one student.
 *
 * @param work replaces all that the check gave
 * @param adjustment points to add, or to take off
 * @param comment for the student, or empty
 */
record Judgement(
    Optional<Double> report, Optional<Double> work, double adjustment, String comment) {
  static final Judgement NONE = new Judgement(Optional.empty(), Optional.empty(), 0, "");

  private static final String JUDGED = "as the teacher judged it";

  /** The final mark, which stays between nothing and all points. */
  Mark applyTo(Mark mark, double reportPoints, Optional<String> lateness, double latePenalty) {
    List<Mark.Item> items = new ArrayList<>(mark.items());
    work.ifPresent(
        points -> {
          items.clear();
          items.add(new Mark.Item("work", points, Mark.FULL - reportPoints, JUDGED));
        });
    report
        .filter(points -> reportPoints > 0)
        .ifPresent(
            points ->
                items.add(
                    new Mark.Item(
                        "report", points, reportPoints, "the written report, " + JUDGED)));
    Mark earned = Mark.of(items);
    double penalty =
        lateness.isEmpty() ? 0 : Math.min(latePenalty, earned.score() + Math.max(0, adjustment));
    lateness.ifPresent(words -> items.add(new Mark.Item("late", 0 - penalty, 0, words)));
    if (adjustment != 0) {
      double before = earned.score() - penalty;
      double after = Math.max(0, Math.min(earned.maxScore(), before + adjustment));
      String remark = "adjusted by the teacher: " + (adjustment > 0 ? "+" : "");
      items.add(new Mark.Item("adjustment", after - before, 0, remark + Text.decimal(adjustment)));
    }
    String said =
        comment.isEmpty()
            ? ""
            : comment
                .lines()
                .map(line -> Text.printable(line.replace('\t', ' ')))
                .collect(Collectors.joining("\n", "From your teacher: ", "\n\n"));
    return new Mark(
        items,
        said + mark.feedback(),
        mark.attachments(),
        work.isPresent() ? List.of() : mark.doubts());
  }
}
