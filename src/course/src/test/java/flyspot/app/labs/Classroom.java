package flyspot.app.labs;

import static flyspot.app.labs.GradeOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.eval.Progress;
import flyspot.app.labs.ClassReport.Row;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.OutputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;

/**
 * A teacher's folder in a test: the submissions are in {@code in}, the reports in {@code marks}.
 */
record Classroom(Path folder) {
  static final String RIGHT = reference("detector.circ");

  /** Q, R and V are right. */
  static final String SWAPPED =
      RIGHT
          .replace("val=\"W\"", "val=\"?\"")
          .replace("val=\"U\"", "val=\"W\"")
          .replace("val=\"?\"", "val=\"U\"");

  static String reference(String name) {
    return new String(ReferenceDrawings.bytes(name), StandardCharsets.UTF_8);
  }

  /** A right drawing with one more part, which stands alone. */
  static String withPart(int library, String kind, int x) {
    String part = "<comp lib=\"" + library + "\" loc=\"(" + x + ",1200)\" name=\"" + kind + "\"/>";
    return RIGHT.replace("</circuit>", part + "</circuit>");
  }

  static Lab lab(int number) {
    return Course.lab(String.valueOf(number)).orElseThrow();
  }

  /** One field of each row, by student. */
  static <T> Map<String, T> column(ClassReport graded, Function<Row, T> field) {
    Map<String, T> values = new TreeMap<>();
    graded
        .rows()
        .forEach(row -> values.put((row.student() + " " + row.id()).strip(), field.apply(row)));
    return values;
  }

  static long passed(ClassReport graded) {
    return graded.rows().stream().filter(Row::passed).count();
  }

  static long inReview(ClassReport graded) {
    return graded.rows().stream().filter(Row::needsReview).count();
  }

  static void assertRefused(Executable work, String cause) {
    String message = assertThrows(BadInputException.class, work).getMessage();
    assertEquals(1, message.lines().count(), message);
    assertTrue(message.contains(cause), message);
  }

  /** Damaged input gives marks or one line, and never the name of an exception. */
  static void assertMarkedOrRefused(Supplier<ClassReport> marking) {
    String told;
    try {
      told = marking.get().toString();
    } catch (BadInputException refusal) {
      told = refusal.getMessage();
      assertEquals(1, told.lines().count(), told);
    }
    assertFalse(told.contains("Exception"), told);
  }

  Path in() {
    return folder.resolve("in");
  }

  Path marks() {
    return folder.resolve("marks");
  }

  Classroom handIn(String path, String text) {
    OutputFiles.write(in().resolve(path), text);
    return this;
  }

  Path write(String name, String text) {
    OutputFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  String report(String name) throws IOException {
    return Files.readString(marks().resolve(name));
  }

  void start(int lab, String path) {
    start(lab(lab), path);
  }

  void start(Lab lab, String path) {
    lab.start(in().resolve(path));
  }

  /** The student's own check of a started folder. */
  Mark check(String path) {
    return Grader.mark(LabFolder.lab(in().resolve(path)), Submission.of(in().resolve(path)));
  }

  ClassReport grade(int lab) {
    return grade(lab(lab));
  }

  ClassReport grade(int lab, GradeOptions options) {
    return grade(lab(lab), options);
  }

  ClassReport grade(Lab lab) {
    return grade(lab, DEFAULT);
  }

  ClassReport grade(Lab lab, GradeOptions options) {
    return Grader.grade(lab, List.of(in()), marks(), options, Progress.NONE);
  }
}
