package flyspot.app.cli.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import flyspot.app.cli.Cli;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.app.workbench.Client;
import flyspot.scanner.picture.PictureEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages give what the commands give. */
@ExtendWith(Client.class)
class PagesAgreeTest {
  @TempDir Path folder;

  @Test
  void aPictureIsScannedAsOnTheCommandLine() throws IOException {
    byte[] png = PictureEncoder.png(SyntheticDigits.neat(5));
    Path file = Files.write(folder.resolve("five.png"), png);
    JsonNode sheet =
        Client.ask(
            "picture",
            Map.of("file", Map.of("name", "five.png", "base64", png), "firstDigit", true));
    Map<String, Object> writing = Map.of("strokes", List.of(), "sheet", sheet);
    Map<String, Object> knobs = Map.of("spot", 1.5, "noise", 0.1, "threshold", 0.4);
    JsonNode page = Client.ask("scanner/scan", Map.of("writing", writing, "knobs", knobs));

    String options = "--explain --json --method paper --spot 1.5 --noise 0.1 --threshold 0.4";
    Stream<Object> words = Stream.of("read", "numerals", file);
    JsonNode line =
        Cli.run(Stream.concat(words, Stream.of(options.split(" "))).toArray())
            .json()
            .at("/results/0");
    assertEquals(line.get("rows"), page.get("rows"));
    assertEquals(line.get("label"), page.get("paper"));
  }

  @Test
  void aSavedSketchIsReadAndTimedAsOnTheCommandLine() throws IOException {
    Map<String, Object> sketch =
        Client.sketch(Client.samples("figures").get(1).get("content"), "tuned");
    Path ink = Files.writeString(folder.resolve("gates.inkml"), export(sketch, "inkml"));
    Path svg = folder.resolve("gates.svg");
    assertEquals(0, Cli.run("read", "figures", ink, "--svg", svg).status());
    assertEquals(Files.readString(svg), export(sketch, "svg"));

    JsonNode page = Client.time(sketch);
    JsonNode line = Cli.run("time", ink, "--json").json();
    assertEquals(line.get("figures").asInt(), page.get("figures").size());
    double longestMs =
        page.findValues("latencyMs").stream().mapToDouble(JsonNode::asDouble).max().orElseThrow();
    assertEquals(line.get("max_ms").asDouble(), longestMs, 1);
    assertTrue(page.get("troubles").isEmpty(), page::toString);
  }

  @ParameterizedTest
  @CsvSource({"tuned, 2", "tuned, 8", "paper, 2"})
  void theLastFigureIsAsLateAsOnTheCommandLineAtAnyClock(String method, int megahertz)
      throws IOException {
    ArrayNode strokes = JsonNodeFactory.instance.arrayNode();
    for (JsonNode stroke : Client.samples("figures").get(0).get("content")) {
      if (strokes.size() == 3) {
        break;
      }
      Map<String, Object> sketch = Client.sketch(strokes.add(stroke), method);
      Path ink = Files.writeString(folder.resolve("chart.inkml"), export(sketch, "inkml"));
      JsonNode page = Client.ask("figures/time", Map.of("drawing", sketch, "megahertz", megahertz));
      JsonNode line =
          Cli.run(
                  "time",
                  ink,
                  "--method",
                  method,
                  "--clock",
                  megahertz + "MHz",
                  "--no-slowest-clock",
                  "--json")
              .json();
      assertFalse(page.get("figures").isEmpty());
      assertEquals(line.get("results").findValues("latency_ms"), page.findValues("latencyMs"));
    }
  }

  private static String export(Map<String, Object> sketch, String format) {
    JsonNode file = Client.ask("figures/export", Map.of("drawing", sketch, "format", format));
    byte[] bytes = Base64.getDecoder().decode(file.get("base64").asText());
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
