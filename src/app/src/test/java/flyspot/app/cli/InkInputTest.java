package flyspot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.kanji.KanjiSample;
import flyspot.testing.Needs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that are not about the pen take the same ink files as those that are. */
class InkInputTest {
  private static final String FEW = "十口";
  private static final String STROKES = "\"drawing\":[[[0,90],[45,45]],[[45,45],[0,90]]]}\n";
  private static final String TEN = "{\"word\":\"十\"," + STROKES;

  @TempDir private Path folder = Path.of("");

  private Path packed(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  private static void assertSkipsLineTwo(Cli run) {
    assertEquals(2, run.status(), run.err());
    assertEquals(1, run.json().get("errors").size(), run.err());
    assertTrue(run.json().at("/errors/0").asText().matches(".*(line |:)2: .*"), run.err());
  }

  @Test
  void kanjiAreReadFromNotebooksAndPackedFiles() throws IOException {
    String notebook =
        "<xournal><page><layer><stroke>0 45 90 45</stroke><stroke>45 0 45 90</stroke>"
            + "</layer></page></xournal>";
    String scene =
        "{'type':'excalidraw','elements':[{'type':'freedraw','points':[[0,45],[90,45]]},"
            + "{'type':'freedraw','points':[[45,0],[45,90]]}]}";
    Cli run =
        Cli.run(
            "read",
            "kanji",
            packed("a.xopp", notebook),
            packed("a.xoj", notebook),
            packed("a.svgz", "<svg><path stroke='black' fill='none' d='M0 45H90M45 0V90'/></svg>"),
            packed("a.ndjson.gz", TEN),
            Files.writeString(folder.resolve("a.excalidraw"), scene.replace('\'', '"')),
            "--classes",
            FEW,
            "--json");
    assertEquals(0, run.status(), run.err());
    assertEquals(5, run.json().get("results").size());
    run.json().get("results").forEach(result -> assertEquals("十", result.get("label").asText()));
  }

  @Test
  void aBadLineCostsOnlyItself() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.ndjson"), TEN + "{\"drawing\":[[\n" + TEN);
    Path bare = Files.writeString(folder.resolve("bare.ndjson"), TEN + "{" + STROKES + TEN);
    for (String task : List.of("kanji", "corners")) {
      Cli read = Cli.run("read", task, bad, "--classes", FEW, "--json");
      assertSkipsLineTwo(read);
      assertEquals(2, read.json().get("results").size());
      for (Path file : List.of(bad, bare)) {
        Cli eval = Cli.run("eval", task, file, "--classes", FEW, "--json");
        assertSkipsLineTwo(eval);
        assertEquals(2, eval.json().get("samples").asInt());
      }
    }
    Path image = Needs.projectFile("firmware/images/example.elf");
    Cli run = Cli.run("run", image, "--ink", bad, "--json");
    assertSkipsLineTwo(run);
    assertTrue(run.json().get("cycles").asLong() > 0);
  }

  @Test
  void aLabelWithItsMarkApartIsComposed() throws IOException {
    Path ink = Files.writeString(folder.resolve("a.ndjson"), TEN.replace("十", "か\u3099"));
    assertEquals("が", KanjiSample.read(ink, List.of()).get(0).label());
  }
}
