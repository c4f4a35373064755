package flyspot.app.cli.labs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.labs.Course;
import flyspot.app.labs.Lab;
import flyspot.app.manual.Manual;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CourseTest {
  @TempDir private Path folder;

  private static Stream<String> labs() {
    return Course.labs().stream().map(Lab::name);
  }

  static Path solution(String lab) throws IOException {
    try (Stream<Path> folders = Files.list(Needs.projectFile("labs/solutions"))) {
      return folders
          .filter(path -> path.getFileName().toString().startsWith(lab + "-"))
          .findFirst()
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @MethodSource("labs")
  void starterFailsItsCheckAndTheHandoutRunsAsWritten(String lab) throws Exception {
    assertEquals(0, Cli.run("lab", "start", lab, folder).status());
    Cli check = Cli.run("lab", "check", folder);
    assertEquals(1, check.status(), check.out() + check.err());
    String commands = Manual.commands(folder.resolve("handout.md"));
    assertTrue(commands.contains("flyspot lab check"));
    Manual.run(commands, folder);
    assertEquals(1, Cli.run("lab", "check", folder).status(), "typing the commands is not enough");
  }

  @ParameterizedTest
  @MethodSource("labs")
  void solutionPasses(String lab) throws Exception {
    Cli.run("lab", "start", lab, folder);
    FileUtils.copyDirectory(solution(lab).toFile(), folder.toFile(), false);
    Manual.run(Manual.commands(folder.resolve("notes.md")), folder);
    Cli check = Cli.run("lab", "check", folder, "--json");
    assertEquals(0, check.status(), check.out() + check.err());
    assertEquals(100, check.json().get("score").asDouble());
  }

  @Test
  void theSchemesPageRunsAsWrittenAndGradeListsTheItems() throws Exception {
    Path example = folder.resolve("labs/own-scheme");
    FileUtils.copyDirectory(Needs.projectFile("labs/own-scheme").toFile(), example.toFile());
    Manual.run(Manual.commands(Needs.projectFile("docs/schemes.md")), folder);
    JsonNode items =
        Cli.run(
                "grade",
                example.resolve("scheme.yaml"),
                example.resolve("class"),
                "-o",
                folder.resolve("marks"),
                "--json")
            .json()
            .at("/results/0/items");
    assertEquals(
        List.of("10", "10", "10", "0", "10", "0", "15", "20"), items.findValuesAsText("earned"));
    assertEquals("xor", items.at("/3/name").asText());
    assertEquals(10, items.at("/3/points").asInt());
  }

  @Test
  void teachersGuideRunsAsWritten() throws Exception {
    Manual.run(Manual.commands(Needs.projectFile("docs/teaching.md")), folder);
    assertTrue(Files.readString(folder.resolve("marks/marks.csv")).contains("bob@example.org"));
    assertFalse(
        Files.readString(folder.resolve("marks/marks.csv")).contains("needs-review"),
        "each task was recognized");
  }
}
