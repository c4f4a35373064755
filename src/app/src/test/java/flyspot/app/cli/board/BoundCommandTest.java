package flyspot.app.cli.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.cli.Cli;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundCommandTest {
  @TempDir Path folder;

  @Test
  void theBoundHasItsFieldsAndItsFlameGraph() throws IOException {
    Path flame = folder.resolve("worst.svg");
    Cli run =
        Cli.run("bound", Toolchain.EXAMPLE, "--function", "__mulsi3", "--flame", flame, "--json");
    assertEquals(0, run.status());
    assertEquals(340, run.json().get("cycles").asInt());
    assertEquals(4, run.json().get("stack_bytes").asInt());
    assertTrue(Files.readString(flame).contains("__mulsi3"));
  }

  @Test
  void whatHasNoBoundFailsAndAnUnknownNameIsBadInput() {
    Cli run = Cli.run("bound", Toolchain.EXAMPLE, "--function", "console_text", "--json");
    assertEquals(1, run.status());
    assertTrue(run.json().get("cycles").isNull());
    assertTrue(run.json().get("unbounded").get(0).asText().contains("loopbound"));
    assertEquals(2, Cli.run("bound", Toolchain.EXAMPLE, "--function", "none").status());
  }

  @Test
  void aRunFailsOnABrokenAnnotation() {
    String source =
        """
        int main(int argc, char **argv) {
            _Pragma("loopbound min 0 max 2")
            while (argc++ < 3) CONSOLE = '.';
            return !argv;
        }
        """;
    Cli run = Cli.run("run", new Toolchain(folder).compile(source, ""), "--json");
    assertEquals(1, run.status());
    assertEquals(0, run.json().get("exit_code").asInt());
    assertEquals(1, run.json().get("broken_annotations").size());
  }
}
