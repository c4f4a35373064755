package flyspot.app.cli.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code read figures} and {@code eval figures}. */
class ReadFiguresTest {
  private static final String TRACES =
      """
      <ink xmlns="http://www.w3.org/2003/InkML">
      <trace id="box">0 0, 60 0, 60 30, 0 30, 0 0</trace>
      <trace id="shaft">30 30, 30 70</trace>
      <trace id="head">25 62, 30 70, 35 62</trace>
      <trace id="diamond">30 70, 60 90, 30 110, 0 90, 30 70</trace>
      <trace id="word">20 20, 24 10, 28 20, 32 10</trace>
      """;

  @TempDir private Path folder = Path.of("");

  /** Each group is a label and the ids of its traces. */
  private Path page(String... groups) throws IOException {
    StringBuilder text = new StringBuilder(TRACES);
    for (String group : groups) {
      List<String> words = List.of(group.split(" ", -1));
      text.append("<traceGroup><annotation type='truth'>" + words.get(0) + "</annotation>");
      words.stream().skip(1).forEach(id -> text.append("<traceView traceDataRef='" + id + "'/>"));
      text.append("</traceGroup>");
    }
    return Files.writeString(folder.resolve("page.inkml"), text + "</ink>");
  }

  @Test
  void aFigureThatThePapersMethodCannotReachGetsAWarning() throws IOException {
    Path own =
        Files.writeString(
            folder.resolve("own.txt"),
            "flyspot-figures 1\ninclude bundled\nfigure square\nshape 0,0 9,0 9,9 0,9 close");
    Cli run = Cli.run("read", "figures", page(), "--dictionary", own, "--method", "paper");
    assertEquals(0, run.status());
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().matches("(?s)flyspot: warning: .*'square'.*'rectangle'.*"), run.err());
  }

  private Path sample(String name) throws IOException {
    try (InputStream in = ReadFiguresTest.class.getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  private static List<Integer> counts(JsonNode score) {
    return List.of("samples", "correct", "wrong", "rejected", "spurious").stream()
        .map(name -> score.get(name).asInt())
        .toList();
  }

  @Test
  void listsFiguresAndConnectorsAndWritesTheDrawing() throws IOException {
    Path svg = folder.resolve("clean.svg");
    JsonNode json = Cli.run("read", "figures", page(), "--json", "--svg", svg).json();
    assertEquals(List.of("rectangle", "diamond"), json.get("results").findValuesAsText("label"));
    assertEquals("[3]", json.at("/results/1/strokes").toString());
    assertEquals(0, json.at("/connectors/0/from").asInt(-1));
    assertEquals(1, json.at("/connectors/0/to").asInt(-1));
    assertTrue(json.at("/connectors/0/head_at_end").asBoolean());
    assertEquals(1, json.at("/drawings/0/left_as_ink").asInt());
    assertTrue(Files.readString(svg).contains("diamond"));
  }

  @Test
  void aNandCanBeToldFromAnAndInTheTextTheJsonAndTheFiles() throws IOException {
    Path svg = folder.resolve("nand.svg");
    Path drawio = folder.resolve("nand.drawio");
    Path nand = sample("nand.csv");
    String text = Cli.run("read", "figures", nand, "--svg", svg, "--drawio", drawio).out();
    assertTrue(text.contains("figure 0: and-gate with a bubble at its output, at "), text);
    assertTrue(Files.readString(svg).contains("class=\"bubble\""));
    assertTrue(Files.readString(drawio).contains("figure=and-gate;bubbles=output;"));
    JsonNode json = Cli.run("read", "figures", nand, "--json").json();
    assertEquals(List.of("output"), json.at("/results/0/bubbles").findValuesAsText("at"));
    assertEquals("[2]", json.at("/results/0/bubbles/0/strokes").toString());
    assertEquals(
        List.of("false", "false", "false"), json.get("connectors").findValuesAsText("head_at_end"));
  }

  @Test
  void writingAloneStaysInk() throws IOException {
    JsonNode json = Cli.run("read", "figures", sample("writing.csv"), "--json").json();
    assertTrue(json.at("/results/0/label").isNull());
    assertEquals(0, json.get("connectors").size());
    assertEquals(10, json.at("/drawings/0/left_as_ink").asInt());
  }

  @Test
  void aLoneLineWithOneBarbIsAnArrow() throws IOException {
    JsonNode json = Cli.run("read", "figures", sample("half-arrow.csv"), "--json").json();
    assertEquals(List.of("true"), json.get("connectors").findValuesAsText("head_at_end"));
  }

  @Test
  void readsTheArrowsOfRealFamilyTreesAndSeesNoneInRealCircuits() {
    JsonNode trees =
        Cli.run("eval", "figures", Needs.data("figures/family-trees"), "--json").json();
    assertTrue(trees.at("/arrows/correct").asInt() >= 0.7 * trees.at("/arrows/samples").asInt());
    JsonNode logic = Cli.run("eval", "figures", Needs.data("figures/logic"), "--json").json();
    assertTrue(3 * logic.at("/arrows/spurious").asInt() <= logic.get("pages").asInt());
  }

  @Test
  void explainsEachStage() throws IOException {
    String paper = Cli.run("read", "figures", page(), "--explain", "--method", "paper").out();
    assertTrue(paper.contains("segment L4: line"), paper);
    assertTrue(
        paper.contains("try 1: L1 L2 L3 L4; 0 open ends; angle changes [8, 8, 8, 8]"), paper);
    String tuned = Cli.run("read", "figures", page(), "--explain").out();
    assertTrue(tuned.contains("loop through stroke 3 with 0% gap: diamond"), tuned);
  }

  @Test
  void aDrawingWithoutAFigureIsARejectAndWithoutALabelCannotBeScored() throws IOException {
    Path line = Files.writeString(folder.resolve("line.ndjson"), "{\"drawing\":[[[0,9],[0,9]]]}");
    assertTrue(Cli.run("read", "figures", line, "--json").json().at("/results/0/label").isNull());
    Cli eval = Cli.run("eval", "figures", line);
    assertEquals(2, eval.status());
    assertTrue(eval.err().contains("no label"), eval.err());
  }

  @Test
  void scoresSymbolsByTheirInkAndArrowsApart() throws IOException {
    Path right = page("process box", "decision diamond", "arrow shaft head", "text word");
    JsonNode score = Cli.run("eval", "figures", right, "--json").json();
    assertEquals(List.of(2, 2, 0, 0, 0), counts(score));
    assertEquals(1, score.at("/arrows/correct").asInt());

    // The box has the wrong label, and the diamond only 72% of its symbol's ink.
    Path wrong = page("data box", "decision diamond shaft head");
    score = Cli.run("eval", "figures", wrong, "--json").json();
    assertEquals(List.of(2, 0, 1, 1, 1), counts(score));
    assertEquals(1, score.at("/arrows/spurious").asInt());
  }

  @Test
  void readsRealSingleFigures() {
    for (String set : List.of("flowchart-symbols", "gates", "polygons")) {
      Path data = Needs.data("figures/" + set + ".ndjson");
      assertTrue(
          Cli.run("eval", "figures", data, "--json").json().get("rate").asDouble() >= 0.96, set);
    }
  }

  @Test
  void readsRealFlowcharts() {
    JsonNode score = Cli.run("eval", "figures", Needs.data("figures/flowcharts"), "--json").json();
    assertEquals(1800, score.get("samples").asInt());
    assertTrue(score.get("rate").asDouble() >= 0.9);
    assertTrue(score.get("spurious").asInt() < 90);
    assertTrue(score.at("/arrows/correct").asInt() >= 0.9 * score.at("/arrows/samples").asInt());
  }
}
