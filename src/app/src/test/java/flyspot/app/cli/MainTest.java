package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class MainTest {
  static Stream<String> commands() {
    return withSubcommands(Commands.neededFor()).map(line -> line.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> withSubcommands(CommandLine line) {
    return Stream.concat(
        Stream.of(line),
        line.getSubcommands().values().stream().flatMap(MainTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpEndsWithAnExample(String command) {
    Cli help = Cli.run(Arrays.stream((command + " --help").split(" ")).skip(1).toArray());
    assertEquals(0, help.status());
    assertTrue(help.out().matches("(?s).*Example.*" + command + ".*"), help.out());
  }

  @Test
  void missingTaskShowsTheChoices() {
    Cli run = Cli.run("read");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("numerals"));
  }

  @Test
  void wrongOptionIsOneLineAndStillJson() {
    Cli run = Cli.run("scan", "x.png", "--sise", "3", "--json");
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count());
    assertTrue(run.json().at("/errors/0").asText().contains("--sise"));
  }

  @Test
  void demoPassesAndItsSuggestionsRun(@TempDir Path folder) {
    JsonNode demo = Cli.run("demo", "--out", folder, "--json").json();
    assertTrue(demo.get("passed").asBoolean(), demo::toString);
    for (JsonNode suggestions : demo.findValues("try_next")) {
      for (JsonNode line : suggestions) {
        Cli run = Cli.run(Arrays.stream(line.asText().split(" ")).skip(1).toArray());
        assertTrue(run.status() < 2, line + run.err());
      }
    }
  }

  @Test
  void bashCompletesATask(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Cli.run("completion").out());
    String typing =
        "source \"$0\"; COMP_LINE='flyspot read nu'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2;"
            + " _complete_flyspot; echo $COMPREPLY";
    Process bash =
        new ProcessBuilder(Needs.tool("bash").toString(), "-c", typing, script.toString()).start();
    assertEquals(
        "numerals\n", new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }
}
