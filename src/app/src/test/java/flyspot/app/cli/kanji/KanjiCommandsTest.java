package flyspot.app.cli.kanji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KanjiCommandsTest {
  private static final String FEW = "味妹仕和";
  private static final String OWN_KANJI =
      "{\"word\":\"%s\",\"drawing\":[[[10,10,50,50],[10,50,50,90]],[[90,50,50,10],[10,10,50,50]],[[90,90,50],[90,50,50]]]}\n";

  private Path folder = Path.of("");
  private Path taste = Path.of("");
  private Path serve = Path.of("");

  @BeforeEach
  void writeSamples(@TempDir Path temporary) {
    folder = temporary;
    taste = folder.resolve("set/味/a.png");
    serve = folder.resolve("set/U+4ED5/a.png");
    OutputFiles.write(taste, PictureEncoder.png(Papers.of(KanjiDemo.TASTE)));
    OutputFiles.write(serve, PictureEncoder.png(Papers.of(KanjiDemo.SERVE)));
  }

  @Test
  void explainShowsEveryStageAsDataAndPicture() throws IOException {
    Path svg = folder.resolve("how.svg");
    JsonNode result =
        Cli.run(
                "read",
                "kanji",
                taste,
                "--method",
                "paper",
                "--classes",
                FEW,
                "--explain",
                "--svg",
                svg,
                "--json")
            .json()
            .at("/results/0");
    assertEquals("味", result.get("label").asText());
    assertEquals(9, result.get("strokes").size());
    assertEquals(3, result.get("stages").size());
    assertEquals(64, result.get("skeleton").size());
    assertEquals("svg", XmlElement.parse("how.svg", Files.readString(svg)).name());
    assertTrue(
        Cli.run("read", "kanji", taste, "--classes", FEW, "--explain")
            .out()
            .contains("Stage 2, structure, leaves 1: 味"));
  }

  @Test
  void aBlankPageIsRejectedAndABadFileDoesNotStopTheBatch() {
    Path blank = folder.resolve("blank.png");
    OutputFiles.write(blank, PictureEncoder.png(Paper.of(50, 50, (x, y) -> 0)));
    for (String task : new String[] {"kanji", "corners"}) {
      Cli run =
          Cli.run(
              "read", task, blank, folder.resolve("none.png"), serve, "--classes", FEW, "--json");
      assertEquals(2, run.status());
      assertEquals(1, run.err().lines().count());
      assertTrue(run.json().at("/results/0/label").isNull());
      assertEquals(task.equals("kanji") ? "仕" : "3261", run.json().at("/results/1/label").asText());
    }
  }

  @Test
  void evalCountsTheDecidingStagesAndTheLengthOfTheLists() {
    JsonNode kanji =
        Cli.run(
                "eval",
                "kanji",
                folder.resolve("set"),
                "--classes",
                "味仕",
                "--method",
                "paper",
                "--json")
            .json();
    assertEquals(2, kanji.get("correct").asInt());
    int decided = 0;
    for (JsonNode count : kanji.get("decided_by")) {
      decided += count.asInt();
    }
    assertEquals(2, decided);
    JsonNode corners =
        Cli.run(
                "eval",
                "corners",
                folder.resolve("set"),
                "--classes",
                "仕",
                "--method",
                "paper",
                "--json")
            .json();
    assertEquals(1, corners.get("correct").asInt());
    assertEquals(1, corners.get("rejected").asInt());
    assertEquals(0.5, corners.get("mean_candidates").asDouble());
    assertEquals(1, corners.get("stages").size());
    assertEquals(0.5, corners.at("/stages/0/rate").asDouble());
  }

  @Test
  void evalCornersSetsEachStageBesideTheWhole() {
    JsonNode report = Cli.run("eval", "corners", folder.resolve("set"), "--json").json();
    JsonNode stages = report.get("stages");
    assertEquals(List.of("corners", "mesh", "both"), stages.findValuesAsText("stage"));
    assertEquals(800, stages.at("/0/mean_length").asDouble());
    assertEquals(report.get("mean_candidates"), stages.at("/1/mean_length"));
    assertEquals(report.get("mean_candidates"), stages.at("/2/mean_length"));
    assertEquals(2, stages.at("/1/kept").asInt());
    assertEquals(report.get("rate"), stages.at("/2/rate"));
  }

  @Test
  void fittingWeightsNeedsTwoSamplesOfAKanji() {
    Path mine = folder.resolve("mine.txt");
    Cli run =
        Cli.run(
            "train",
            "kanji",
            folder.resolve("set"),
            "-o",
            mine,
            "--weights",
            folder.resolve("w.txt"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("two or more samples"), run.err());
    assertFalse(Files.exists(mine));
  }

  @Test
  void aUserAddsAKanjiFromStrokes() throws IOException {
    Path ink =
        Files.writeString(
            folder.resolve("own.ndjson"), OWN_KANJI.formatted("卍") + OWN_KANJI.formatted("a"));
    Path mine = folder.resolve("mine.txt");
    JsonNode trained = Cli.run("train", "kanji", ink, "--add", "--out", mine, "--json").json();
    assertEquals(1946, trained.get("kanji").asInt());
    assertEquals(1, trained.get("left_out").asInt());
    assertTrue(
        Cli.run("read", "kanji", ink, "--dictionary", mine, "--classes", "卍万方出")
            .out()
            .contains(": 卍 "));
  }

  @Test
  void picturesTrainBothTasks() {
    for (String task : new String[] {"kanji", "corners"}) {
      Path mine = folder.resolve(task + ".txt");
      assertEquals(0, Cli.run("train", task, folder.resolve("set"), "--out", mine).status());
      for (String method : new String[] {"paper", "tuned"}) {
        Cli run =
            Cli.run(
                "eval",
                task,
                folder.resolve("set"),
                "--dictionary",
                mine,
                "--method",
                method,
                "--json");
        assertEquals(2, run.json().get("correct").asInt());
      }
    }
  }

  @Test
  void trainingWritesNothingAfterAFault() {
    Path mine = folder.resolve("mine.txt");
    Cli run = Cli.run("train", "kanji", folder.resolve("set"), taste, "--out", mine);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("a.png: has no label"));
    assertFalse(Files.exists(mine));
  }

  @Test
  void aPrintedDictionaryCanBeEditedAndItsLabelsStayText() throws IOException {
    Path mine =
        Files.writeString(
            folder.resolve("mine.txt"),
            Cli.run("kanji", "味").out().replace("kanji 味", "kanji <&>"));
    Path svg = folder.resolve("how.svg");
    assertTrue(
        Cli.run("read", "kanji", taste, "--dictionary", mine, "--svg", svg)
            .out()
            .contains(": <&>"));
    assertTrue(Files.readString(svg).contains("Read as &lt;&amp;&gt;"));
  }

  @Test
  void codesAndKanjiAreLookedUp() {
    JsonNode results = Cli.run("corners", "３２６１", "仕", "--json").json().get("results");
    assertEquals("3261", results.at("/1/code").asText());
    assertEquals(results.at("/0/kanji"), results.at("/1/kanji"));
    assertEquals(2, Cli.run("corners", "3289").status());
    assertEquals("flyspot: 鬱 is not in the index", Cli.run("corners", "鬱").err().strip());
  }

  @Test
  void anotherFrameSizeIsRefused() {
    assertEquals(
        "flyspot: the frame size must be 48 for this task",
        Cli.run("read", "corners", serve, "--size", 64).err().strip());
  }
}
