package flyspot.app.cli.tablet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ink files as other programs write them, through the commands. */
class InkFormatsTest {
  private static final String BOX =
      "{\"word\":\"rectangle\",\"drawing\":[[[0,0,50,50,0],[0,30,30,0,0]]]}";

  @Test
  void eachFileGivesItsFigures() {
    for (String file : List.of("stroke-pieces.svg", "remarkable-style.svg", "title-row.csv")) {
      assertEquals(List.of("rectangle", "ellipse"), figures(file), file);
    }
    for (String file : List.of("quoted-numbers.ndjson", "box.xopp")) {
      assertEquals(List.of("rectangle"), figures(file), file);
    }
  }

  @Test
  void aBadLineIsToldOfAndTheRestIsRead(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.ndjson"), List.of(BOX, "{\"drawing\":[[[1,", BOX));
    for (String recognizer : List.of("figures", "characters")) {
      var run = Cli.run("eval", recognizer, file, "--json");
      assertEquals(2, run.status());
      assertEquals(2, run.json().get("samples").asInt());
      assertEquals(file + ": line 2: the sample is cut off", run.json().at("/errors/0").asText());

      Path dictionary = folder.resolve(recognizer + ".dict");
      assertTrue(Cli.run("train", recognizer, file, "--out", dictionary).err().contains("line 2"));
      assertFalse(Files.exists(dictionary));
    }
  }

  @Test
  void aCharacterWithoutALabelCostsOnlyItself(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.ndjson"), List.of(BOX.replace("word", "note"), BOX));
    var run = Cli.run("eval", "characters", file, "--json");
    assertEquals(1, run.json().get("samples").asInt());
    assertEquals(file + ":1: has no label", run.json().at("/errors/0").asText());
  }

  private static List<String> figures(String name) {
    Path file = Needs.projectFile("src/app/src/test/resources/flyspot/app/cli/tablet/" + name);
    return Pattern.compile("(?m)^  \\w+ \\d+: (\\w+)")
        .matcher(Cli.run("read", "figures", file).out())
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
