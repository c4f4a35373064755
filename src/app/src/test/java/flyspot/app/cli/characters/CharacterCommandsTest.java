package flyspot.app.cli.characters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.kernel.internal.XmlElement;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CharacterCommandsTest {
  private static final Path GREEK =
      Needs.projectFile("src/recognizers/data/greek-synthetic.ndjson");
  private static final String STAR = "[[[20,50,80,0,100,20],[90,0,90,30,30,90]]]";

  @Test
  void theDemoPassesAndItsSamplesAreExplained(@TempDir Path folder) {
    assertTrue(new CharactersDemo().run(folder).passed());
    Path samples = folder.resolve("characters.ndjson");
    JsonNode tree =
        Cli.run(
                "read",
                "characters",
                samples,
                "--explain",
                "--json",
                "--svg",
                folder.resolve("s.svg"))
            .json()
            .at("/results/0");
    assertEquals("木", tree.get("label").asText());
    assertEquals("A", tree.at("/strokes/0/form").asText());
    assertEquals("[\"D\",\"C\",\"B\"]", tree.get("back_strokes").toString());
    assertTrue(Files.exists(folder.resolve("s-6.svg")));
    String text = Cli.run("read", "characters", samples, "--method", "paper", "--explain").out();
    for (String stage : List.of("directions", "compressed form", "candidates", "back stroke")) {
      assertTrue(text.contains(stage), stage);
    }
  }

  @Test
  void evalCountsTheTopFiveAndEachStrokeCount(@TempDir Path folder) throws IOException {
    Path file =
        ink(
            folder,
            line("十", "[[[0,90],[45,45]],[[45,45],[0,95]]]"),
            line("c", STAR),
            line("一", "[[[1],[1]]]"));
    JsonNode score = Cli.run("eval", "characters", file, "--json").json();
    assertEquals(3, score.get("samples").asInt());
    assertEquals(1, score.get("correct").asInt());
    assertEquals(1, score.get("top5").asInt());
    assertEquals(0, score.at("/by_strokes/0/correct").asInt());
    assertEquals(1, score.at("/by_strokes/1/correct").asInt());
    JsonNode joined = Cli.run("eval", "characters", file, "--fault", "join", "--json").json();
    assertEquals(3, joined.at("/by_strokes/0/samples").asInt());
  }

  @Test
  void aTrainedDictionaryIsUsed(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("greek.dict");
    Path curve = folder.resolve("curve.svg");
    JsonNode report =
        Cli.run(
                "train",
                "characters",
                GREEK,
                "--primitives",
                20,
                "--out",
                out,
                "--curve",
                curve,
                "--json")
            .json();
    assertEquals(20, report.at("/counts/after_merging").asInt());
    assertEquals("svg", XmlElement.parse("curve", Files.readString(curve)).name());
    JsonNode score = Cli.run("eval", "characters", GREEK, "--dictionary", out, "--json").json();
    assertTrue(score.get("rate").asDouble() > 0.9, score.toString());
  }

  @Test
  void anAddedLabelStaysText(@TempDir Path folder) throws IOException {
    Path star = ink(folder, line("<star>&", STAR));
    Path out = folder.resolve("more.dict");
    assertEquals(0, Cli.run("train", "characters", star, "--extend", "--out", out).status());
    Cli read =
        Cli.run(
            "read",
            "characters",
            star,
            "--dictionary",
            out,
            "--svg",
            folder.resolve("s.svg"),
            "--json");
    assertEquals("<star>&", read.json().at("/results/0/label").asText());
    assertTrue(Files.readString(folder.resolve("s.svg")).contains("&lt;star&gt;&amp;"));
  }

  @Test
  void badInputGivesOneLineAndNoDictionary(@TempDir Path folder) throws IOException {
    Path unlabelled = ink(folder, "{\"drawing\":" + STAR + "}");
    Path out = folder.resolve("out.dict");
    for (Cli run :
        List.of(
            Cli.run("train", "characters", GREEK, unlabelled, "--out", out),
            Cli.run("train", "characters", GREEK, "--primitives", 0, "--out", out),
            Cli.run("train", "characters", GREEK, "--extend", "--weight", 1, "--out", out),
            Cli.run("eval", "characters", unlabelled),
            Cli.run("read", "characters", unlabelled, "--box", "0"),
            Cli.run("read", "characters", unlabelled, "--classes", "☃"),
            Cli.run("read", "characters", unlabelled, "--dictionary", GREEK))) {
      assertEquals(2, run.status(), run.toString());
      assertEquals(1, run.err().lines().count(), run.err());
    }
    assertFalse(Files.exists(out));
  }

  private static String line(String label, String drawing) {
    return "{\"word\":\"" + label + "\",\"drawing\":" + drawing + "}";
  }

  private static Path ink(Path folder, String... lines) throws IOException {
    return Files.write(folder.resolve("ink.ndjson"), List.of(lines));
  }
}
