package flyspot.app.cli.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresCommandTest {
  @Test
  void aCopiedDictionaryCanBeExtendedAndDrawn(@TempDir Path folder) throws IOException {
    Path mine = folder.resolve("mine.txt");
    Path picture = folder.resolve("mine.svg");
    assertEquals(27, Cli.run("figures", "--copy", mine, "--json").json().get("figures").size());
    Files.writeString(
        mine, "figure dome\n shape 0,50 arc 180 100,50 close\n", StandardOpenOption.APPEND);
    JsonNode dome =
        Cli.run("figures", "--dictionary", mine, "--svg", picture, "--json")
            .json()
            .get("figures")
            .get(27);
    assertEquals(
        "{\"label\":\"dome\",\"lines\":1,\"arcs\":1,\"closed\":true,\"shapes\":1}",
        dome.toString());
    assertTrue(Files.readString(picture).contains(">dome</text>"));
  }

  @Test
  void sketchesCoverAllFiguresAndFollowTheSeed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sketches.ndjson");
    assertEquals(sketches(file, 3), sketches(file, 3));
    assertNotEquals(sketches(file, 3), sketches(file, 4));
    assertEquals(
        FigureDictionary.bundled().labels(),
        InkFiles.read(file).stream().map(InkSample::label).toList());
  }

  private static String sketches(Path file, int seed) throws IOException {
    assertEquals(0, Cli.run("figures", "--sketches", file, "--count", 1, "--seed", seed).status());
    return Files.readString(file);
  }
}
