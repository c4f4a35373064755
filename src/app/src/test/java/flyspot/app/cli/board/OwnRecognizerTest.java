package flyspot.app.cli.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Timing, scoring and stressing firmware that is not ours. */
class OwnRecognizerTest {
  private static final Path BOXES = Needs.projectFile("firmware/images/boxes.elf");
  private static final Path OURS = Needs.projectFile("firmware/images/figures.elf");
  private static final Path FIRST =
      Needs.projectFile("src/chains/src/main/resources/flyspot/app/figures/figures-1.elf");

  @TempDir private Path folder;
  private Path ink;

  @BeforeEach
  void drawThreeFigures() throws IOException {
    ink =
        Files.writeString(
            folder.resolve("three.ndjson"),
            """
            {"word":"rectangle","drawing":[[[0,60,60,0,0],[0,0,40,40,0]]]}
            {"word":"diamond","drawing":[[[30,60,30,0,30],[0,20,40,20,0]]]}
            {"word":"triangle","drawing":[[[30,60,0,30],[0,60,60,0]]]}
            """);
  }

  @Test
  void aMissingMasterResetIsOneWarning() throws IOException {
    String boxes = Files.readString(Needs.projectFile("firmware/boxes/main.c"));
    String tablet = Files.readString(Needs.projectFile("firmware/lib/tablet.c"));
    Toolchain tools = new Toolchain(folder);
    tools.write("program/tablet.c", tablet.replace("SERIAL_CONTROL = SERIAL_MASTER_RESET;", ""));
    Path hasty = tools.compile(boxes, "");
    for (Path image : new Path[] {BOXES, hasty}) {
      Cli run =
          Cli.run(
              "time", ink, "--firmware", image, "--reference=none", "--no-slowest-clock", "--json");
      assertEquals(0, run.status(), run.out());
      assertEquals(image.equals(hasty) ? 1 : 0, run.json().get("warnings").size());
      assertEquals(image.equals(hasty), run.err().contains("master reset"), run.err());
    }
  }

  @Test
  void withoutAReferenceItGetsItsLatencyAndSlowestClock() {
    assertEquals(1, Cli.run("time", ink, "--firmware", BOXES).status());
    Cli run = Cli.run("time", ink, "--firmware", BOXES, "--reference", "none", "--json");
    assertEquals(0, run.status(), run.out());
    assertEquals("none", run.json().get("reference").asText());
    assertEquals(3, run.json().get("figures").asInt());
    assertEquals(13, run.json().get("mean_ms").asDouble(), 2);
    assertTrue(run.json().get("slowest_clock_hz").asInt() < 1_000_000);
  }

  @Test
  void anotherImageCanBeTheReference() {
    assertEquals(0, Cli.run("time", ink, "--firmware", BOXES, "--reference", BOXES).status());
    Cli unlike = Cli.run("time", ink, "--firmware", BOXES, "--reference", OURS);
    assertEquals(1, unlike.status());
    assertTrue(unlike.out().contains("unlike those of " + OURS), unlike.out());
    Cli broken = Cli.run("time", ink, "--reference", Toolchain.EXAMPLE);
    assertEquals(2, broken.status());
    assertTrue(broken.err().contains("the reference"), broken.err());
  }

  @Test
  void firmwareOfVersionOneHasItsOwnReference() {
    JsonNode json = Cli.run("time", ink, "--firmware", FIRST, "--json").json();
    assertTrue(json.get("passed").asBoolean());
    assertEquals("figures-1.elf", json.get("reference").asText());
    assertEquals(2, Cli.run("time", ink, "--firmware", FIRST, "--reference", "java").status());
  }

  @Test
  void theExampleScoresAsTheGuideSays() {
    Path samples = Needs.projectFile("docs/samples/boxes.ndjson");
    JsonNode score = Cli.run("eval", "figures", samples, "--firmware", BOXES, "--json").json();
    assertEquals(30, score.get("samples").asInt());
    assertEquals(29, score.get("correct").asInt());
  }

  @Test
  void evalScoresWhatTheFirmwareWrites() {
    JsonNode own = Cli.run("eval", "figures", ink, "--firmware", BOXES, "--json").json();
    assertEquals(2, own.get("correct").asInt());
    JsonNode ours = Cli.run("eval", "figures", ink, "--firmware", OURS, "--json").json();
    assertEquals(3, ours.get("correct").asInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for (;;) {} | neither slept nor finished",
        "result_word(7); result_end(1); | malformed",
        "for (int i = 0; i < 14; i++) { result_word(i > 9); } result_end(1); | not drawn",
        "return 0; | exit code 0"
      })
  void faultsDoNotPassForLackOfAReference(String afterLastReport, String reason)
      throws IOException {
    Path image =
        new Toolchain(folder)
            .compile(
                """
                #include "tablet.h"
                int main(void)
                {
                    int16_t x, y;
                    tablet_open();
                    while (tablet_next_report(&x, &y) != PEN_DOWN) {}
                    while (tablet_next_report(&x, &y) != PEN_AWAY) {}
                    LAST_WORDS
                    for (;;) { tablet_next_byte(); }
                }
                """
                    .replace("LAST_WORDS", afterLastReport),
                "");
    Files.write(ink, Files.readAllLines(ink).subList(0, 1));
    Cli timed =
        Cli.run("time", ink, "--firmware", image, "--reference", "none", "--no-slowest-clock");
    assertEquals(1, timed.status());
    assertTrue(timed.out().contains(reason), timed.out());
    Cli scored = Cli.run("eval", "figures", ink, "--firmware", image);
    assertEquals(1, scored.status());
    assertTrue(scored.out().contains(reason), scored.out());
  }

  @Test
  void theSavedWorstInkTakesAsLongAgain() {
    Path saved = folder.resolve("worst.ndjson");
    JsonNode search =
        Cli.run(
                "time",
                ink,
                "--search-worst",
                "--trials",
                4,
                "-o",
                saved,
                "--no-slowest-clock",
                "--json")
            .json();
    assertEquals(4, search.at("/search/trials").asInt());
    JsonNode again = Cli.run("time", saved, "--no-slowest-clock", "--json").json();
    assertEquals(search.get("max_ms"), again.get("max_ms"));
    assertEquals(2, Cli.run("time", ink, "--trials", 4).status());
    assertEquals(2, Cli.run("time", "--search-worst", "--trials", 0).status());
    assertEquals(2, Cli.run("time").status());
  }
}
