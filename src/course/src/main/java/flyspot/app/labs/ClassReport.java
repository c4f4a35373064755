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
 */
public record ClassReport(String lab, List<Row> rows, List<String> leftOut) {
  /**
   * One student.
   *
   * @param student the name
   * @param id the learning platform's number, or empty
   * @param score out of {@link Mark#FULL}
   * @param passed whether all points were earned
   * @param summary the first fault
   * @param feedback the folder with the feedback, within the folder of the reports
   */
  public record Row(
      String student, String id, double score, boolean passed, String summary, String feedback) {}

  /** With a byte-order mark, without which Excel garbles Japanese names. */
  public String csv() {
    StringBuilder csv = new StringBuilder("\uFEFF");
    csv.append(
        Csv.row("student", "id", "score", "max_score", "summary", "feedback", "format_version"));
    for (Row row : rows) {
      csv.append(
          Csv.row(
              row.student,
              row.id,
              Text.decimal(row.score),
              Text.decimal(Mark.FULL),
              row.summary,
              row.feedback,
              MarkFiles.VERSION));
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
                + " points\">"
                + Text.xml(row.summary)
                + "</failure>");
      }
      xml.append("</testcase>\n");
    }
    return xml.append("</testsuite>\n").toString();
  }
}
