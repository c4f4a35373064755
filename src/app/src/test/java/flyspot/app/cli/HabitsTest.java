package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.output.BrokenWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

/** What holds for every command. */
class HabitsTest {
  // Every other option that takes a path must be marked with the converter Output.
  private static final Set<String> INPUT_OPTIONS =
      Set.of(
          "--base",
          "--canvas",
          "--circuit",
          "--dictionary",
          "--firmware",
          "--font",
          "--gradescope-metadata",
          "--ink",
          "--jar",
          "--libraries",
          "--logisim",
          "--moodle",
          "--picture",
          "--serial",
          "--spec",
          "--students",
          "--tables");
  private static final String BOX =
      "<svg xmlns='http://www.w3.org/2000/svg'><path d='M0 0H90V60H0Z'/></svg>";

  @TempDir private Path folder;

  @Test
  void drawingIsNotWrittenOverUnderAnyName() throws IOException {
    byte[] drawing = Files.readAllBytes(Needs.projectFile("labs/3-faults/starter/a.circ"));
    Path file = Files.write(folder.resolve("f.circ"), drawing);
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    for (Path output : List.of(file, link, folder.resolve("./f.circ"))) {
      Cli run = Cli.run("verify", file, "--vcd", output, "--json");
      assertRefused(run, "is also an input");
      assertEquals(1, run.json().get("errors").size());
      assertArrayEquals(drawing, Files.readAllBytes(file));
    }
  }

  @Test
  void inputFoundInAFolderIsNotWrittenOver() throws IOException {
    Path sketch = Files.writeString(folder.resolve("box.svg"), BOX);
    assertRefused(Cli.run("read", "figures", folder, "--svg", sketch), "is also an input");
    assertEquals(BOX, Files.readString(sketch));
  }

  @Test
  void numberedOutputDoesNotReplaceAnInput() throws IOException {
    Path first = Files.writeString(folder.resolve("page-1.svg"), BOX);
    Path second = Files.writeString(folder.resolve("page-2.svg"), BOX);
    Cli run = Cli.run("read", "figures", first, second, "--svg", folder.resolve("page.svg"));
    assertRefused(run, "is also an input");
    assertEquals(BOX, Files.readString(first));
  }

  @Test
  void twoOutputsNeedTwoNames() throws IOException {
    Path sketch = Files.writeString(folder.resolve("box.svg"), BOX);
    Path both = folder.resolve("clean");
    assertRefused(Cli.run("read", "figures", sketch, "--svg", both, "--png", both), "two outputs");
    Path linked = Files.createSymbolicLink(folder.resolve("here"), folder).resolve("clean");
    assertRefused(
        Cli.run("read", "figures", sketch, "--svg", both, "--png", linked), "two outputs");
    assertFalse(Files.exists(both));
  }

  @Test
  void reportsAreNotMixedWithTheSubmissions() throws IOException {
    Files.copy(Needs.projectFile("circuits/detector.circ"), folder.resolve("ann.circ"));
    assertRefused(Cli.run("grade", "2", folder, "-o", folder.resolve(".")), "is also an input");
    assertEquals(0, Cli.run("grade", "2", folder, "-o", folder.resolve("marks")).status());
  }

  @Test
  void inputOfOneCommandMayBeTheOutputOfTheNext() throws IOException {
    Path sketch = Files.writeString(folder.resolve("box.svg"), BOX);
    assertEquals(0, Cli.run("read", "figures", sketch).status());
    assertEquals(0, Cli.run("diagram", "-o", sketch).status());
  }

  @ParameterizedTest
  @MethodSource("flyspot.app.cli.MainTest#commands")
  void outputsAreMarkedAndOutHasItsShortName(String command) {
    List<String> words = List.of(command.split(" "));
    for (OptionSpec option :
        Mistakes.commandNamed(Commands.neededFor(), words.subList(1, words.size()))
            .getCommandSpec()
            .options()) {
      String name = option.longestName();
      if (option.type() == Path.class) {
        assertTrue(Output.isOutput(option) || INPUT_OPTIONS.contains(name), name);
      }
      assertEquals(name.equals("--out"), List.of(option.names()).contains("-o"), name);
    }
  }

  @ParameterizedTest
  @MethodSource("flyspot.app.cli.MainTest#commands")
  void helpCommandShowsTheSameAsTheOption(String command) {
    Cli help = Cli.run((Object[]) command.replace("flyspot", "help").split(" "));
    Cli option =
        Cli.run((Object[]) (command + " --help").substring("flyspot ".length()).split(" "));
    assertEquals(0, help.status());
    assertEquals(option.out().strip(), help.out().strip());
  }

  @ParameterizedTest
  @CsvSource({
    "verfy f.circ, verify",
    "verfy --help, verify",
    "raed numerals x.png, read",
    "read numeral x.png, numerals",
    "read char x.inkml, characters",
    "lab chekc, check",
    "check, lab check",
    "help garde, grade",
    "scan x.png --sise 3, --size"
  })
  void misspeltWordGetsASuggestion(String typed, String meant) {
    assertRefused(Cli.run((Object[]) typed.split(" ")), "did you mean '" + meant + "'?");
  }

  @Test
  void wordLikeNoCommandGetsNoSuggestion() {
    assertRefused(Cli.run("xyzzy"), "'xyzzy' is not a command (see flyspot --help)");
  }

  @Test
  void failedWriteToStandardOutputIsAnError() {
    Writer full = new BrokenWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(full), new PrintWriter(err), "lab", "list");
    assertRefused(new Cli(status, "", err.toString()), "standard output");
  }

  private static void assertRefused(Cli run, String cause) {
    assertEquals(2, run.status(), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }
}
