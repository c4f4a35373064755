package flyspot.app.cli.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.figures.internal.sketching.DemoFlowchart;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.files.InkWriter;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeCommandTest {
  private static final String BOX = "{\"drawing\":[[[0,60,60,0,0],[0,0,30,30,0]]]}\n";

  @TempDir Path folder;

  private Path boxes(String lines) throws IOException {
    return Files.writeString(folder.resolve("boxes.ndjson"), lines);
  }

  @Test
  void aPassSaysWhatItDoesNotCover() throws Exception {
    Path tangle = Path.of(getClass().getResource("dropped-box.ndjson").toURI());
    assertTrue(Cli.run("time", tangle, "--no-slowest-clock").out().contains("left unread"));
    Path box = boxes(BOX);
    assertTrue(Cli.run("time", box, "--no-slowest-clock").out().strip().endsWith("\npassed"));
    assertTrue(
        Cli.run("time", box, "--no-slowest-clock", "--wait-states", 2)
            .out()
            .contains("Other ink may be late"));
  }

  @Test
  void aFlowchartPassesAndGivesEveryReport() throws IOException {
    Path chart =
        Files.writeString(
            folder.resolve("chart.inkml"),
            InkWriter.inkml(InkSample.of("", DemoFlowchart.ink(), "")));
    Path csv = folder.resolve("t.csv");
    Path html = folder.resolve("t.html");
    Cli run = Cli.run("time", chart, "--json", "--csv", csv, "--html", html, "--no-slowest-clock");
    assertEquals(0, run.status(), run.out());
    JsonNode json = run.json();
    List<String> labels = json.get("results").findValuesAsText("label");
    assertEquals(DemoFlowchart.LABELS, labels);
    assertEquals(labels.size(), json.get("figures").asInt());
    assertEquals(labels.size() + 1, Files.readAllLines(csv).size());
    long staged = 0;
    for (JsonNode cycles : json.get("stages")) {
      staged += cycles.asLong();
    }
    assertEquals(json.get("busy_cycles").asLong(), staged);
    String page = Files.readString(html);
    assertTrue(page.contains("stage_match") && page.contains("Time line of"));
    assertFalse(page.contains("src=") || page.contains("href="));
  }

  @Test
  void eachSampleIsADrawingAndTheSlowestClockIsTheLimit() throws IOException {
    Path ink = boxes(BOX + BOX);
    JsonNode json = Cli.run("time", ink, "--json").json();
    assertEquals(2, json.get("drawings").asInt());
    assertEquals(json.at("/results/0/latency_ms"), json.at("/results/1/latency_ms"));
    long slowest = json.get("slowest_clock_hz").asLong();
    assertEquals(0, Cli.run("time", ink, "--no-slowest-clock", "--clock", slowest).status());
    Cli slower = Cli.run("time", ink, "--no-slowest-clock", "--clock", slowest - 10_000);
    assertEquals(1, slower.status());
    assertTrue(slower.out().contains("FAILED: 2 figures over the budget of 500 ms"), slower.out());
  }

  @ParameterizedTest
  @CsvSource({
    "--budget, 15ms, over_budget",
    "--budget, '0,015', over_budget",
    "--wait-states, 64, over_budget",
    "--clock, 100kHz, lost_bytes"
  })
  void harderConditionsFail(String option, String value, String field) throws IOException {
    Cli run = Cli.run("time", boxes(BOX), "--json", "--no-slowest-clock", option, value);
    assertEquals(1, run.status());
    assertTrue(run.json().get(field).asInt() > 0, run.out());
  }

  @Test
  void firmwareThatAnswersNothingDoesNotPass() throws IOException {
    Cli run = Cli.run("time", boxes(BOX), "--json", "--firmware", Toolchain.EXAMPLE);
    assertEquals(1, run.status());
    assertEquals(0, run.json().get("figures").asInt(-1));
    assertTrue(run.json().get("host_mismatches").asInt() > 0);
  }

  @Test
  void badInputIsNamedAndTheRestIsTimed() throws IOException {
    String endless = "{\"drawing\":[[[0,9],[0,9],[0,1e11]]]}\n";
    Cli run =
        Cli.run(
            "time",
            folder.resolve("absent.inkml"),
            boxes(endless + BOX),
            "--json",
            "--no-slowest-clock");
    assertEquals(2, run.status());
    assertEquals(2, run.err().lines().count(), run.err());
    assertEquals(1, run.json().get("figures").asInt());
    assertEquals(2, Cli.run("time", boxes(BOX), "--budget", "soon").status());
    assertEquals(2, Cli.run("time", boxes(BOX), "--budget", "0").status());
  }
}
