package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralCommandsTest {
  @TempDir private Path folder;

  private Path png(String name, Paper paper) {
    Path file = folder.resolve(name);
    OutputFiles.write(file, PictureEncoder.png(paper));
    return file;
  }

  private static List<String> labels(Cli run) {
    return run.json().get("results").findValuesAsText("label");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "tuned"})
  void readsARowFromLeftToRight(String method) {
    Cli run =
        Cli.run(
            "read",
            "numerals",
            png("row.png", SyntheticDigits.row("9081726354")),
            "--method",
            method,
            "--json");
    assertEquals("9081726354", String.join("", labels(run)));
  }

  @Test
  void blankPageIsARejectAndABrokenFileCostsOnlyItself() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.png"), "GIF89a");
    Path blank = png("blank.png", Paper.of(50, 50, (x, y) -> 0));
    Cli run =
        Cli.run("read", "numerals", blank, broken, png("3.jpg", SyntheticDigits.neat(3)), "--json");
    assertEquals(List.of("null", "3"), labels(run));
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().contains(broken.toString()));
  }

  @Test
  void boardReadsTheDigitAndTakesLongerThanItsScans() {
    JsonNode result =
        Cli.run("read", "numerals", png("5.png", SyntheticDigits.neat(5)), "--board", "--json")
            .json()
            .at("/results/0");
    assertEquals("5", result.get("label").asText());
    assertTrue(result.get("ms").asDouble() > result.get("clocks").asInt() / 1000.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"detector.circ", "detector-one-hot.circ"})
  void drawingFindsTheSamePointsAndReadsTheDigits(String name) {
    Path drawing = Needs.projectFile("circuits/" + name);
    Path row = png("row.png", SyntheticDigits.row("82"));
    assertEquals(
        Cli.run("detect", row, "--json").out(),
        Cli.run("detect", row, "--circuit", drawing, "--json").out());
    assertEquals(
        List.of("8", "2"),
        labels(Cli.run("read", "numerals", row, "--circuit", drawing, "--json")));
    assertNotEquals(
        Cli.run("detect", row, "--json").json(),
        Cli.run("detect", row, "--circuit", drawing, "--pin", "Q=R,R=Q", "--json").json());
  }

  @Test
  void classesLimitTheAnswers() {
    Path nine = png("9.png", SyntheticDigits.neat(9));
    assertEquals(
        List.of("4"), labels(Cli.run("read", "numerals", nine, "--classes", "4", "--json")));
    assertEquals(2, Cli.run("read", "numerals", nine, "--classes", "xy").status());
  }

  @Test
  void explanationShowsFrameSequenceAndPath() throws IOException {
    Path svg = folder.resolve("how.svg");
    Cli run =
        Cli.run(
            "read",
            "numerals",
            png("0.png", SyntheticDigits.neat(0)),
            "--method",
            "paper",
            "--explain",
            "--svg",
            svg);
    assertTrue(run.out().contains("Q(0) W(0) U(0) R(0)"), run.out());
    assertTrue(run.out().matches("(?s).*start > Q > W > U[^\n]* = 0\n.*"), run.out());
    assertEquals(4, XmlElement.parse("svg", Files.readString(svg)).children("circle").size());
  }

  @Test
  void rawDetectionOfAWrittenFrameEqualsDetectionThroughTheScanner() {
    Path digit = png("8.png", SyntheticDigits.neat(8));
    JsonNode events = Cli.run("detect", digit, "--json").json().get("events");
    assertTrue(events.size() > 50);
    for (String name : List.of("frame.png", "frame.pbm", "frame.txt")) {
      Path frame = folder.resolve(name);
      assertEquals(
          8840, Cli.run("scan", digit, "--out", frame, "--json").json().get("clocks").asInt());
      assertEquals(events, Cli.run("detect", frame, "--raw", "--json").json().get("events"));
    }
  }

  @Test
  void gtkWaveReadsTheWaveforms() throws Exception {
    Path vcd = folder.resolve("scan.vcd");
    String fst = folder.resolve("scan.fst").toString();
    Cli.run("scan", png("1.png", SyntheticDigits.neat(1)), "--size", 32, "--vcd", vcd);
    assertEquals(
        0,
        new ProcessBuilder(Needs.tool("vcd2fst").toString(), vcd.toString(), fst)
            .start()
            .waitFor());
    Process back = new ProcessBuilder(Needs.tool("fst2vcd").toString(), fst).start();
    String dump = new String(back.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(dump.contains(" video $end") && dump.contains("#2376000"));
  }

  @Test
  void trainsTheSameDictionaryAgainAndReadsWithItsLabels() throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      png("set/ring/" + seed + ".png", SyntheticDigits.byWriter(0, seed, 0));
      png("set/bar/" + seed + ".png", SyntheticDigits.byWriter(1, seed, 0));
    }
    png("set/bar/neat.png", SyntheticDigits.neat(1));
    Path first = folder.resolve("first.dict");
    Path second = folder.resolve("second.dict");
    assertEquals(0, Cli.run("train", "numerals", folder.resolve("set"), "--out", first).status());
    Cli.run("train", "numerals", folder.resolve("set"), "--out", second);
    assertEquals(-1, Files.mismatch(first, second));
    Path row = png("row.png", SyntheticDigits.row("10"));
    for (String method : List.of("paper", "tuned")) {
      Cli run =
          Cli.run("read", "numerals", row, "--dictionary", first, "--method", method, "--json");
      assertEquals(List.of("bar", "ring"), labels(run));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "optdigits-orig.wdep,'',paper,943,0.82",
    "optdigits-orig.wdep,'',tuned,943,0.975",
    "mnist-images-idx3-ubyte.gz,@4001-,paper,1000,0.82",
    "mnist-images-idx3-ubyte.gz,@4001-,tuned,1000,0.96"
  })
  void readsRealHandwriting(String file, String part, String method, int samples, double least) {
    JsonNode score =
        Cli.run(
                "eval",
                "numerals",
                Needs.data("numerals/" + file) + part,
                "--method",
                method,
                "--json")
            .json();
    assertEquals(samples, score.get("samples").asInt());
    assertTrue(score.get("correct").asInt() >= least * samples, score::toString);
  }
}
