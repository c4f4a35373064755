package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String BOX =
      "{\"word\":\"rectangle\",\"drawing\":[[[0,90,90,0,0],[0,0,60,60,0]]]}\n";

  @TempDir private Path folder;
  private Path box;

  @BeforeEach
  void drawABox() throws IOException {
    box = Files.writeString(folder.resolve("box.ndjson"), BOX);
  }

  @Test
  void eachPointOfTimeIsTheSingleRunAndTheFirstNameVariesSlowest() {
    List<Object> time = List.of("time", box, "--no-slowest-clock", "--json");
    Cli sweep = run(time, "--vary", "clock=8MHz,4MHz", "--vary=wait_states=0,2:1");
    assertEquals(0, sweep.status(), sweep.err());
    JsonNode points = sweep.json().get("points");
    assertEquals(4, points.size());
    assertEquals("{\"clock\":\"8MHz\",\"wait-states\":0}", points.at("/0/settings").toString());
    int next = 0;
    for (String clock : List.of("8MHz", "4MHz")) {
      for (String waits : List.of("0", "2,1")) {
        assertEqualRuns(run(time, "--clock", clock, "--wait-states", waits), points.get(next++));
      }
    }
    assertEquals(4, points.findValues("busy_cycles").size());
    assertNotEquals(points.at("/0/max_ms"), points.at("/1/max_ms"));
    assertTrue(sweep.err().contains("3 of 4 done: clock=4MHz wait-states=0"), sweep.err());
  }

  @Test
  void eachPointOfEvalIsTheSingleRun() {
    Path digits = folder.resolve("digits");
    assertEquals(0, Cli.run("digits", "--out", digits, "--writers", 1, "--each", 1).status());
    List<Object> eval = List.of("eval", "numerals", digits, "--method=paper", "--json");
    JsonNode points = run(eval, "--vary", "noise=0,0.9").json().get("points");
    assertEqualRuns(run(eval, "--noise", 0), points.get(0));
    assertEqualRuns(run(eval, "--noise", 0.9), points.get(1));
    assertTrue(points.at("/0/correct").asInt() > points.at("/1/correct").asInt());
  }

  @Test
  void lateRunFailsTheSweepAndLiesAboveTheBudgetsLine() throws IOException {
    Path page = folder.resolve("sweep.html");
    List<Object> time = List.of("time", box, "--no-slowest-clock", "--budget=60ms");
    Cli sweep = run(time, "--vary", "clock=16MHz,2MHz", "--html", page);
    assertEquals(1, sweep.status(), sweep.err());
    assertTrue(sweep.out().contains("FAILED at clock=2MHz"), sweep.out());
    assertFalse(sweep.out().contains("FAILED at clock=16MHz"), sweep.out());
    String html = Files.readString(page);
    double budget = height(html, "y1=\"([\\d.]+)\"[^>]*stroke-dasharray");
    assertTrue(height(html, "<title>2MHz[^>]*>\\s*<circle[^>]*cy=\"([\\d.]+)") > budget);
    assertTrue(height(html, "<title>16MHz[^>]*>\\s*<circle[^>]*cy=\"([\\d.]+)") < budget);
  }

  @Test
  void valueOutOfRangeCostsOnlyItsPoint() {
    Cli sweep = Cli.run("eval", "figures", box, "--vary", "rate=-5,100", "--json");
    assertEquals(2, sweep.status());
    assertEquals(1, sweep.json().at("/points/0/errors").size());
    assertEquals(1, sweep.json().at("/points/1/correct").asInt());
    assertTrue(sweep.err().startsWith("flyspot: at rate=-5: "), sweep.err());
  }

  @Test
  void pageDoesNotReplaceAnInputInAFolder() throws IOException {
    assertEquals(2, Cli.run("eval", "figures", folder, "--vary=rate=50", "--html", box).status());
    assertEquals(BOX, Files.readString(box));
  }

  @Test
  void wrongSamplesAreListedForEachPoint() throws IOException {
    Files.writeString(box, BOX.replace("rectangle", "diamond"));
    String out = Cli.run("eval", "figures", box, "--list-wrong", "--vary", "seed=1,2").out();
    assertEquals(
        2,
        out.lines().filter(line -> line.matches("seed=[12] .* diamond +rectangle")).count(),
        out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time --vary clok=1MHz | did you mean 'clock'",
        "time --vary spot=1,2 | it has firmware",
        "time --vary clock | NAME=V1,V2",
        "time --vary clock=1MHz,,2MHz | NAME=V1,V2",
        "time --vary clock=8MHz,fast | fast",
        "time --vary rate=50 --vary rate=100 | varied twice",
        "time --vary rate=50 --vary baud=9600 --vary seed=1 | once or twice",
        "time --vary rate=50 --rate 100 | also set",
        "time --vary rate=50 --csv x.csv | single run",
        "time missing.ndjson --vary rate=0 --vary seed=1,2 | at rate=0 seed=1",
        "eval figures --vary clock=1MHz,2MHz | need --firmware",
        "eval figures --html x.html | give --vary"
      })
  void mistakeGetsOneLine(String line, String cause) {
    Cli run = run(List.of((Object[]) line.split(" ", -1)), box, "--json");
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause) && !run.err().contains("internal"), run.err());
    assertEquals(1, run.json().get("errors").size());
  }

  private static void assertEqualRuns(Cli single, JsonNode point) {
    assertEquals(single.json(), point.<ObjectNode>deepCopy().without("settings"));
  }

  private static double height(String html, String y) {
    return -Double.parseDouble(
        Pattern.compile(y).matcher(html).results().findFirst().orElseThrow().group(1));
  }

  private static Cli run(List<Object> command, Object... more) {
    List<Object> words = new ArrayList<>(command);
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }
}
