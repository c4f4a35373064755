package flyspot.app.labs;

import flyspot.app.internal.csv.Csv;
import flyspot.app.labs.internal.reports.MarkFiles;
import flyspot.kernel.internal.Text;
import java.util.List;

/**
 * The marks of a class.
 *
 * @param lab its title
 * @param rows one for each student
 * @param leftOut loose files that were nobody's work
 * @param returns the files for learning platforms
 * @param notes for the teacher, such as which points are still to be entered by hand
 */
public record ClassReport(
    String lab, List<Row> rows, List<String> leftOut, List<Returned> returns, List<String> notes) {
  // A spreadsheet's cell has a limit.
  private static final int MOST_NAMES_A_CELL = 20;

  /**
   * One student.
   *
   * @param student the name
   * @param id the learning platform's number, or empty
   * @param score out of {@link Mark#FULL}
   * @param passed whether all points were earned
   * @param summary the first doubt or fault
   * @param feedback the folder with the feedback, within the folder of the reports
   * @param status {@code marked}, or {@code needs-review} if the score is only provisional
   * @param cause why it needs review, or empty
   * @param sameAs up to 300 files of Flyspot and other students whose work is the same
   * @param sameAsCount how many there are in all
   */
  public record Row(
      String student,
      String id,
      double score,
      boolean passed,
      String summary,
      String feedback,
      String status,
      String cause,
      List<String> sameAs,
      int sameAsCount) {
    /** A student who is marked, and like no other. */
    public Row(
        String student, String id, double score, boolean passed, String summary, String feedback) {
      this(student, id, score, passed, summary, feedback, "marked", "", List.of(), 0);
    }

    public boolean needsReview() {
      return !cause.isEmpty();
    }

    /** The first few of {@link #sameAs}, and how many follow. */
    public String sameAsText(int mostNames) {
      int named = Math.min(mostNames, sameAs.size());
      return String.join("; ", sameAs.subList(0, named))
          + (sameAsCount > named ? "; and " + (sameAsCount - named) + " more" : "");
    }
  }

  /**
   * A file that takes the marks back to a learning platform.
   *
   * @param file its name in the folder of the reports
   * @param column the heading of the column that was filled in
   * @param graded the rows that got a grade
   * @param withheld students whose row was left as it was, each with the reason
   * @param notListed students who handed in work, but have no row
   * @param notHandedIn students who have a row, but no work
   */
  public record Returned(
      String file,
      String column,
      int graded,
      List<String> withheld,
      List<String> notListed,
      List<String> notHandedIn) {}

  /** Marks that go to no platform. */
  public ClassReport(String lab, List<Row> rows, List<String> leftOut) {
    this(lab, rows, leftOut, List.of(), List.of());
  }

  /** The mean score of those who need no review. */
  public double mean() {
    return rows.stream()
        .filter(row -> !row.needsReview())
        .mapToDouble(Row::score)
        .average()
        .orElse(0);
  }

  /** With a byte-order mark, without which Excel garbles Japanese names. */
  public String csv() {
    StringBuilder csv = new StringBuilder("\uFEFF");
    csv.append(
        Csv.row(
            "student",
            "id",
            "score",
            "max_score",
            "summary",
            "feedback",
            "format_version",
            "status",
            "cause",
            "same_as"));
    for (Row row : rows) {
      csv.append(
          Csv.row(
              row.student,
              row.id,
              Text.decimal(row.score),
              Text.decimal(Mark.FULL),
              row.summary,
              row.feedback,
              MarkFiles.VERSION,
              row.status,
              row.cause,
              row.sameAsText(MOST_NAMES_A_CELL)));
    }
    return csv.toString();
  }

  /** A test case for each student, which fails unless all points were earned. */
  public String junitXml() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append(
        Text.format(
            """
            <testsuite name="%s" tests="%d" failures="%d" errors="0">
              <properties><property name="flyspot_marks" value="%d"/></properties>
            """,
            Text.xml(lab),
            rows.size(),
            rows.stream().filter(row -> !row.passed).count(),
            MarkFiles.VERSION));
    for (Row row : rows) {
      String name = Text.xml((row.student + " " + row.id).strip());
      xml.append("  <testcase classname=\"" + Text.xml(lab) + "\" name=\"" + name + "\">");
      if (!row.passed) {
        xml.append(
            "<failure message=\""
                + Text.decimal(row.score)
                + " points\" type=\""
                + row.status
                + "\">"
                + Text.xml(row.summary)
                + "</failure>");
      }
      xml.append("</testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }
}
