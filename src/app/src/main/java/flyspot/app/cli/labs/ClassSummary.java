package flyspot.app.cli.labs;

import flyspot.app.labs.ClassReport;
import flyspot.kernel.internal.Text;
import java.nio.file.Path;
import java.util.List;

/** What {@code grade} prints: first what needs review, then the marks, then what is still to do. */
final class ClassSummary {
  private static final int MOST_LISTED = 10;
  private static final int MOST_SAME = 3;

  private final StringBuilder text = new StringBuilder();

  private ClassSummary() {}

  static String of(ClassReport marks, Path folder) {
    ClassSummary summary = new ClassSummary();
    List<ClassReport.Row> review =
        marks.rows().stream().filter(ClassReport.Row::needsReview).toList();
    review.forEach(row -> summary.student("review", row, row.cause()));
    marks.rows().stream()
        .filter(row -> !row.needsReview())
        .forEach(row -> summary.student(Text.decimal(row.score()), row, row.summary()));
    marks.leftOut().stream().limit(MOST_LISTED).forEach(file -> summary.line("left out: " + file));
    for (ClassReport.Returned returned : marks.returns()) {
      summary.line(
          returned.file() + ": " + returned.graded() + " grades in '" + returned.column() + "'");
      summary.names("no grade yet", returned.withheld());
      summary.names("work, but no row", returned.notListed());
      summary.names("a row, but no work", returned.notHandedIn());
    }
    marks.notes().forEach(summary::line);
    summary.line(
        Text.format(
            "%d submissions, %d to review, %d with all points, mean %.1f. Open %s.",
            marks.rows().size(),
            review.size(),
            marks.rows().stream().filter(ClassReport.Row::passed).count(),
            marks.mean(),
            folder.resolve("marks.html")));
    return summary.text.toString();
  }

  private void student(String score, ClassReport.Row row, String remark) {
    String same = row.sameAsCount() == 0 ? "" : " (same as " + row.sameAsText(MOST_SAME) + ")";
    line(Text.format("%6s  %s: %s%s", score, row.student(), remark, same));
  }

  private void names(String heading, List<String> names) {
    if (!names.isEmpty()) {
      line("  " + heading + ": " + String.join("; ", names));
    }
  }

  private void line(String line) {
    text.append(Text.printable(line)).append('\n');
  }
}
