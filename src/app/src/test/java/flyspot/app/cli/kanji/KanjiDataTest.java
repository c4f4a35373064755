package flyspot.app.cli.kanji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.kanji.CornerReader;
import flyspot.app.kanji.KanjiReader;
import flyspot.app.kanji.KanjiSample;
import flyspot.recognizers.Method;
import flyspot.scanner.Paper;
import flyspot.testing.Mutations;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Guards against regressions on real fonts and handwriting; the full figures come from eval. */
class KanjiDataTest {
  private static final String SIXTEEN = "使例価具典制券効参取味和国夜妹委";

  @Test
  void aboutNineInTenOfTheSmallScansAreReadAmongAllKanji() {
    JsonNode score = Cli.run("eval", "kanji", Needs.data("kanji/small"), "--json").json();
    assertTrue(score.get("rate").asDouble() >= 0.89, score.get("rate").toString());
  }

  @Test
  void bothMethodsReadThePapersKanjiInAPenFont(@TempDir Path folder) {
    assertEquals(0, Cli.run("glyphs", klee(), "--classes", SIXTEEN, "--out", folder).status());
    for (String method : List.of("paper", "tuned")) {
      JsonNode score =
          Cli.run(
                  "eval",
                  "kanji",
                  folder,
                  klee(),
                  "--classes",
                  SIXTEEN,
                  "--method",
                  method,
                  "--json")
              .json();
      assertEquals(32, score.get("correct").asInt(), method);
    }
  }

  @Test
  void aFontIsIndexedAndMapped(@TempDir Path folder) {
    Path svg = folder.resolve("maps.svg");
    JsonNode report =
        Cli.run("corners", "--font", klee(), "--classes", "仕一", "--svg", svg, "--json").json();
    assertEquals("仕", report.at("/codes/3261/0").asText());
    assertEquals(2, report.get("single_groups").asInt());
    assertEquals(0, report.at("/ink_map/0/0").asInt(-1));
    assertEquals(48, report.get("node_map").size());
    assertTrue(Files.exists(svg));
  }

  @Test
  void aDamagedFontWorksOrGetsOneLine(@TempDir Path folder) throws IOException {
    byte[] clean = Files.readAllBytes(klee());
    for (int seed = 0; seed < 20; seed++) {
      Path font = Files.write(folder.resolve(seed + ".ttf"), Mutations.of(clean, seed));
      Cli run = Cli.run("corners", "--font", font, "--classes", "仕");
      assertTrue(run.status() == 0 || run.err().strip().matches("flyspot: .*\\.ttf.*"), run.err());
      Files.write(font, new byte[0]);
    }
  }

  @Test
  void mostOfASampleOfTheScansIsReadAmongAllKanji() {
    List<KanjiSample> scans = KanjiSample.read(Needs.data("kanji/scans"), List.of());
    KanjiReader kanji = KanjiReader.of(Method.TUNED);
    CornerReader corners = CornerReader.of(Method.TUNED);
    int read = 0;
    int listed = 0;
    for (int i = 0; i < 60; i++) {
      KanjiSample scan = scans.get(7 * i);
      Paper paper = scan.paper();
      read += scan.label().equals(kanji.read(paper).label()) ? 1 : 0;
      listed += corners.read(paper).candidates().contains(scan.label()) ? 1 : 0;
    }
    assertTrue(read >= 54 && listed >= 54, read + " read and " + listed + " listed of 60");
  }

  private static Path klee() {
    return Needs.file(Path.of("/usr/share/fonts/truetype/klee/KleeOne-Regular.ttf"));
  }
}
