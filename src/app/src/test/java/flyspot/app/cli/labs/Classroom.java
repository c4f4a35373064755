package flyspot.app.cli.labs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.circuit.ReferenceDrawings;
import flyspot.app.cli.Cli;
import flyspot.kernel.internal.OutputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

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

  /** One field of each result, by student. */
  static Map<String, String> column(JsonNode graded, String field) {
    Map<String, String> values = new TreeMap<>();
    for (JsonNode row : graded.get("results")) {
      JsonNode value = row.get(field);
      values.put(
          (row.get("student").asText() + " " + row.get("id").asText()).strip(),
          value.isArray() ? value.toString().replaceAll("[\\[\\]\"]", "") : value.asText());
    }
    return values;
  }

  static void assertRefused(Cli run, String cause) {
    assertEquals(2, run.status(), run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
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

  void start(Object lab, String path, Object... options) {
    Cli run = run(options, "lab", "start", lab, in().resolve(path));
    assertEquals(0, run.status(), run.err());
  }

  Cli tryToGrade(Object lab, Object... options) {
    return run(options, "grade", lab, in(), "--out", marks());
  }

  JsonNode grade(Object lab, Object... options) {
    Cli run = run(options, "grade", lab, in(), "--out", marks(), "--json");
    assertEquals(0, run.status(), run.err());
    return run.json();
  }

  private static Cli run(Object[] options, Object... words) {
    return Cli.run(Stream.concat(Stream.of(words), Stream.of(options)).toArray());
  }
}
