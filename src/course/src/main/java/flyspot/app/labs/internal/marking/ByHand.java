package flyspot.app.labs.internal.marking;

import flyspot.app.internal.csv.Csv;
import flyspot.app.labs.Lab;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.platforms.Sheet;
import flyspot.app.labs.internal.reports.ReportFolder;
import flyspot.app.labs.internal.reports.Result;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The file {@code by-hand.csv}, in which a teacher enters the points for written reports and
 * settles what needs review. Marking again takes the entries in, and never loses one.
 */
final class ByHand {
  private static final String FILE = "by-hand.csv";
  private static final List<String> COLUMNS =
      List.of("student", "report_points", "work_points", "lab", "to_do");

  private final Path file;
  private final String lab;
  private final double reportPoints;
  private final Map<List<String>, Entry> entries = new LinkedHashMap<>();

  private record Entry(Optional<Double> report, Optional<Double> work) {
    static final Entry NONE = new Entry(Optional.empty(), Optional.empty());
  }

  ByHand(Lab lab, Path folder) {
    file = folder.resolve(FILE);
    this.lab = lab.name();
    reportPoints = lab.rules().reportPoints();
    if (Files.exists(file)) {
      // Past the guard on inputs, because this one is meant to be written again.
      try (InputStream in = Files.newInputStream(file)) {
        read(Sheet.parse(file.toString(), InputFiles.bytes(FILE, in, Sheet.MOST_BYTES)));
      } catch (IOException e) {
        throw BadInputException.of(file, e);
      }
    }
  }

  boolean awaitsReport(String student) {
    return reportPoints > 0 && entryOf(student).report.isEmpty();
  }

  /** The mark with what the teacher has entered for a student. */
  Mark applyTo(Mark mark, String student) {
    Entry entry = entryOf(student);
    List<Mark.Item> items = new ArrayList<>(mark.items());
    String remark = "as the teacher judged it";
    entry.work.ifPresent(
        points -> {
          items.clear();
          items.add(new Mark.Item("work", points, Mark.FULL - reportPoints, remark));
        });
    entry
        .report
        .filter(points -> reportPoints > 0)
        .ifPresent(
            points ->
                items.add(
                    new Mark.Item(
                        "report", points, reportPoints, "the written report, " + remark)));
    return new Mark(
        items,
        mark.feedback(),
        mark.attachments(),
        entry.work.isPresent() ? List.of() : mark.doubts());
  }

  /** Writes a row for each entry and for each that is due, and returns notes for the teacher. */
  List<String> save(List<Result> results) {
    Map<List<String>, Entry> unused = new LinkedHashMap<>(entries);
    StringBuilder rows = new StringBuilder();
    int due = 0;
    for (Result result : results) {
      Entry entry = unused.remove(List.of(lab, result.name()));
      List<String> toDo = new ArrayList<>();
      if (result.awaitsReport()) {
        toDo.add("report_points, up to " + Text.decimal(reportPoints));
      }
      if (result.mark().needsReview()) {
        String most = Text.decimal(Mark.FULL - reportPoints);
        toDo.add("work_points, up to " + most + ": " + result.mark().cause());
      }
      due += toDo.isEmpty() ? 0 : 1;
      if (entry != null || !toDo.isEmpty()) {
        rows.append(row(lab, result.name(), entryOf(result.name()), String.join("; ", toDo)));
      }
    }
    unused.forEach((key, entry) -> rows.append(row(key.get(0), key.get(1), entry, "")));
    if (rows.isEmpty()) {
      ReportFolder.delete(file);
    } else {
      OutputFiles.write(file, "\uFEFF" + Csv.row(COLUMNS.toArray()) + rows);
    }
    return notes(due, entries.size() - unused.size(), unused);
  }

  private List<String> notes(int due, int used, Map<List<String>, Entry> unused) {
    List<String> notes = new ArrayList<>();
    if (used > 0) {
      notes.add("Students whose points in " + FILE + " were taken in: " + used + ".");
    }
    if (due > 0) {
      notes.add(
          "Students who wait for points by hand: "
              + due
              + ". Enter them in "
              + FILE
              + ", and mark again.");
    }
    unused.keySet().stream()
        .filter(key -> key.get(0).equals(lab))
        .forEach(
            key -> notes.add(FILE + " has points for " + key.get(1) + ", who has no submission."));
    return notes;
  }

  private static String row(String lab, String student, Entry entry, String toDo) {
    return Csv.row(
        student,
        entry.report.map(Text::decimal).orElse(""),
        entry.work.map(Text::decimal).orElse(""),
        lab,
        toDo);
  }

  private Entry entryOf(String student) {
    return entries.getOrDefault(List.of(lab, student), Entry.NONE);
  }

  private void read(Sheet sheet) {
    List<Integer> columns = COLUMNS.subList(0, 4).stream().map(sheet::requiredColumn).toList();
    for (int row = 1; row < sheet.height(); row++) {
      // A row that the teacher added may name no lab.
      String named = sheet.cell(row, columns.get(3)).strip().replaceFirst("^'", "");
      String itsLab = named.isEmpty() ? lab : named;
      boolean isOurs = itsLab.equals(lab);
      Entry entry =
          new Entry(
              points(sheet, row, columns.get(1), isOurs ? reportPoints : Mark.FULL),
              points(sheet, row, columns.get(2), isOurs ? Mark.FULL - reportPoints : Mark.FULL));
      String student = sheet.cell(row, columns.get(0)).strip().replaceFirst("^'", "");
      if (!entry.equals(Entry.NONE) && entries.put(List.of(itsLab, student), entry) != null) {
        throw sheet.fault(row, student + " has points in an earlier row too");
      }
    }
  }

  private static Optional<Double> points(Sheet sheet, int row, int column, double most) {
    String cell = sheet.cell(row, column).strip();
    Optional<Double> points = Sheet.number(cell).filter(value -> value <= most);
    if (points.isEmpty() && !cell.isEmpty()) {
      throw sheet.fault(
          row,
          most == 0
              ? "has points for a report, but no --report-points was given"
              : "'" + cell + "' is not a number from 0 to " + Text.decimal(most));
    }
    return points;
  }
}
