package flyspot.app.labs.internal.reports;

import flyspot.app.internal.html.Template;
import flyspot.app.labs.ClassReport;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.lab.Assessment;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The page for the teacher, which needs no other file. It is written a student at a time. */
public final class TeacherPage {
  private static final Template OVERVIEW =
      Template.load(TeacherPage.class.getResource("class.html"));
  private static final Template STUDENT =
      Template.load(TeacherPage.class.getResource("student.html"));
  private static final int BAND_POINTS = 10;
  private static final int MOST_REMARKS = 3;
  private static final int MOST_NAMES = 12;
  private static final int MOST_PICTURE_BYTES = 512 << 10;

  private final ClassReport report;
  private final List<Result> results;
  private final List<Result> marked;

  private TeacherPage(ClassReport report, List<Result> results) {
    this.report = report;
    this.results = results;
    marked = results.stream().filter(result -> !result.mark().needsReview()).toList();
  }

  /** The results are in the order of the report's rows, and their feedback is in the folder. */
  public static void write(ClassReport report, List<Result> results, ReportFolder folder) {
    TeacherPage page = new TeacherPage(report, results);
    OutputFiles.writeText(
        folder.file(MarkFiles.PAGE),
        out -> {
          out.write(OVERVIEW.render(page.overview()));
          for (int i = 0; i < results.size(); i++) {
            out.write(STUDENT.render(page.student(i, folder)));
          }
        });
  }

  private Map<String, Object> overview() {
    List<Map<String, Object>> review =
        IntStream.range(0, results.size())
            .filter(i -> report.rows().get(i).needsReview())
            .mapToObj(this::heading)
            .toList();
    List<Map<String, Object>> same = sameWork();
    List<Map<String, Object>> faults = faults();
    Map<String, Object> values = new HashMap<>();
    values.put("lab", report.lab());
    values.put("submissions", results.size());
    values.put("marked", marked.size());
    values.put("passed", report.rows().stream().filter(ClassReport.Row::passed).count());
    values.put("mean", marked.isEmpty() ? "–" : Text.format("%.1f", report.mean()));
    values.put("median", median());
    values.put("reviewCount", review.size());
    values.put("hasReview", !review.isEmpty());
    values.put("review", review);
    values.put("notes", report.notes());
    values.put("bands", bands());
    values.put("faults", faults);
    values.put("hasFaults", !faults.isEmpty());
    values.put("same", same);
    values.put("hasSame", !same.isEmpty());
    values.put("returns", report.returns().stream().map(TeacherPage::returned).toList());
    values.put("leftOut", String.join(", ", report.leftOut()));
    return values;
  }

  private String median() {
    double[] scores =
        marked.stream().mapToDouble(result -> result.mark().score()).sorted().toArray();
    int count = scores.length;
    return count == 0 ? "–" : Text.decimal((scores[(count - 1) / 2] + scores[count / 2]) / 2);
  }

  private List<Map<String, Object>> bands() {
    int[] counts = new int[(int) Mark.FULL / BAND_POINTS + 1];
    for (Result result : marked) {
      int band = (int) result.mark().score() / BAND_POINTS;
      counts[Math.max(0, Math.min(counts.length - 1, band))]++;
    }
    int most = Math.max(1, Arrays.stream(counts).max().orElse(0));
    return IntStream.range(0, counts.length)
        .mapToObj(
            band ->
                Map.<String, Object>of(
                    "from",
                    band * BAND_POINTS + (band == counts.length - 1 ? "" : "+"),
                    "count",
                    counts[band],
                    "height",
                    Text.decimal(100.0 * counts[band] / most)))
        .toList();
  }

  private List<Map<String, Object>> faults() {
    Map<String, List<String>> remarksByItem =
        results.stream()
            .map(Result::mark)
            // Work that waits for review still counts if it could be marked item by item.
            .filter(mark -> !mark.needsReview() || mark.items().size() > 1)
            .flatMap(mark -> mark.items().stream())
            .filter(item -> !item.passed() && !item.remark().equals(Assessment.EARNED_IN_PART))
            .collect(
                Collectors.groupingBy(
                    Mark.Item::name,
                    LinkedHashMap::new,
                    Collectors.mapping(Mark.Item::remark, Collectors.toList())));
    return remarksByItem.entrySet().stream()
        .sorted(Comparator.comparingInt(item -> -item.getValue().size()))
        .map(
            item ->
                Map.<String, Object>of(
                    "item", item.getKey(),
                    "count", item.getValue().size(),
                    "width", Text.decimal(100.0 * item.getValue().size() / results.size()),
                    "remarks", commonest(item.getValue())))
        .toList();
  }

  private static List<Map<String, Object>> commonest(List<String> remarks) {
    return remarks.stream()
        .collect(Collectors.groupingBy(remark -> remark, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_REMARKS)
        .map(
            remark -> Map.<String, Object>of("remark", remark.getKey(), "times", remark.getValue()))
        .toList();
  }

  /** The first student of each group stands for it. */
  private List<Map<String, Object>> sameWork() {
    Set<Set<String>> shown = new HashSet<>();
    return IntStream.range(0, results.size())
        .filter(i -> report.rows().get(i).sameAsCount() > 0)
        .filter(i -> shown.add(results.get(i).fingerprints()))
        .mapToObj(this::heading)
        .toList();
  }

  private static Map<String, Object> returned(ClassReport.Returned returned) {
    return Map.of(
        "file", returned.file(),
        "column", returned.column(),
        "graded", returned.graded(),
        "withheld", String.join("; ", returned.withheld()),
        "notListed", String.join("; ", returned.notListed()),
        "notHandedIn", String.join("; ", returned.notHandedIn()));
  }

  private Map<String, Object> heading(int student) {
    ClassReport.Row row = report.rows().get(student);
    return Map.of(
        "number", student,
        "name", results.get(student).fullName(),
        "score", Text.decimal(row.score()),
        "summary", row.summary(),
        "cause", row.cause(),
        "sameAs", row.sameAsText(MOST_NAMES));
  }

  // As an image, a picture can run no script, whatever a student's names put into it.
  private Map<String, Object> student(int student, ReportFolder folder) throws IOException {
    List<Path> files = folder.feedbackFiles(results.get(student));
    List<Map<String, Object>> pictures = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      if (name.endsWith(".svg") && Files.size(file) <= MOST_PICTURE_BYTES) {
        String data = Base64.getEncoder().encodeToString(Files.readAllBytes(file));
        pictures.add(Map.of("file", name, "data", data));
      }
    }
    Map<String, Object> values = new HashMap<>(heading(student));
    String feedback = Files.readString(files.get(0));
    values.put("feedback", feedback.substring(feedback.indexOf("\n\n") + 2));
    values.put("pictures", pictures);
    return values;
  }
}
