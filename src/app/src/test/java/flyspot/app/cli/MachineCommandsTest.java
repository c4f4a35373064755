package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scanner, drawing and board as one machine. */
class MachineCommandsTest {
  private static final Path FRONT_END = Needs.projectFile("circuits/front-end.circ");

  @TempDir private Path folder;
  private Path digit;

  @BeforeEach
  void writeASix() throws IOException {
    digit = Files.write(folder.resolve("6.png"), PictureEncoder.png(SyntheticDigits.neat(6)));
  }

  @Test
  void aCellCanBeFollowedFromTheSpotToTheRecord() throws IOException {
    Path vcd = folder.resolve("machine.vcd");
    JsonNode json = read(FRONT_END, "--board", "--explain", "--vcd", vcd);
    assertEquals("6", json.at("/results/0/label").asText());
    assertEquals("[\"x counter\"]", json.at("/circuit/ours").toString());
    assertTrue(json.at("/results/0/difference").isNull());

    Dump dump = new Dump(vcd, folder);
    long scanStart = dump.becomes("cpu.SCAN_START", 0).get(0);
    assertEquals(scanStart + 1000, dump.becomes("scanner.frame", 1).get(1));
    Map<Long, Integer> reported = new TreeMap<>();
    for (int kind = 0; kind < 5; kind++) {
      for (long nanos : dump.becomes("circuit." + "QWRUV".charAt(kind), 1)) {
        for (;
            nanos > scanStart && dump.at("circuit." + "QWRUV".charAt(kind), nanos) == 1;
            nanos += 1000) {
          reported.put(nanos, kind);
        }
      }
    }
    List<Long> taken = dump.becomes("cpu.event_taken", 1);
    assertEquals(json.at("/results/0/events").size(), taken.size());
    assertEquals(reported.size(), taken.size());
    int event = 0;
    for (Map.Entry<Long, Integer> each : reported.entrySet()) {
      long nanos = each.getKey();
      assertTrue(taken.get(event) > nanos);
      event++;
      long read = event < taken.size() ? taken.get(event) - 1 : Long.MAX_VALUE;
      assertEquals((long) each.getValue(), dump.at("cpu.EVENT_KIND", read));
      assertEquals(dump.at("scanner.x", nanos), dump.at("cpu.EVENT_X", read));
      assertEquals(dump.at("scanner.y", nanos), dump.at("circuit.y", nanos));
      assertEquals(dump.at("circuit.y", nanos), dump.at("cpu.EVENT_Y", read));
      assertEquals(dump.at("circuit.h", nanos), dump.at("cpu.EVENT_H", read));
    }
    long latched = reported.keySet().iterator().next() + 1000;
    assertTrue(dump.becomes("cpu.interrupt_level", 3).contains(latched));
    assertEquals(
        List.of(1L, 0L),
        List.of(dump.at("cpu.asleep", latched), dump.at("cpu.asleep", latched + 2000)));
    long record = dump.becomes("cpu.record", 1).get(0);
    assertEquals(6, dump.at("cpu.RESULT_DATA", record));
    assertEquals(
        json.at("/results/0/ms").asDouble(),
        (record - dump.becomes("cpu.SCAN_START", 4).get(0)) / 1e6,
        1e-6);
  }

  @Test
  void aShortDelayLineGivesItsOwnEventsOnTheHostAndOnTheBoard() throws IOException {
    Path broken = changed("name=\"length\" val=\"32\"", "name=\"length\" val=\"5\"");
    JsonNode host = read(broken).at("/results/0");
    JsonNode board = read(broken, "--board").at("/results/0");
    assertNotEquals("6", board.get("label").asText());
    assertEquals(host.get("label"), board.get("label"));
    assertEquals("R", board.at("/difference/found/0/kind").asText());
    assertEquals(0, board.at("/difference/expected").size());
    assertEquals(host.at("/difference/found"), board.at("/difference/found"));
  }

  @Test
  void aCounterThatWrapsIsNamedWithTheEventThatShowsIt() throws IOException {
    JsonNode difference =
        read(changed("val=\"0x3f\"", "val=\"0x1\""), "--board").at("/results/0/difference");
    assertEquals(2, difference.at("/expected/0/h").asInt());
    assertEquals(0, difference.at("/found/0/h").asInt());
    assertEquals(difference.at("/expected/0/y"), difference.get("row"));
  }

  @Test
  void verilogServesWithACounterOfX() throws IOException {
    Needs.tool("yosys");
    Path verilog =
        Files.writeString(
            folder.resolve("front.v"),
            """
        module front(input clk, rst, video, output Q, W, R, U, V, output reg [3:0] h, output reg [6:0] y, x);
          reg [64:0] line;
          reg p, c, j;
          wire left = line[64], white = !left && !video;
          assign Q = white && c && !j, R = white && p && !j, V = white && j;
          assign W = j && !c && video, U = j && !p && left;
          always @(posedge clk)
            if (rst) {line, p, c, j, h, y, x} <= 0;
            else begin
              line <= {line[63:0], video};
              {p, c} <= {left, video};
              j <= !white && (j || (left || p) && (video || c));
              y <= y == 64 ? 0 : y + 1;
              h <= y == 64 ? 0 : h + (Q || V);
              x <= x + (y == 64);
            end
        endmodule
        """);
    JsonNode json = read(verilog, "--board");
    assertEquals(5, json.at("/circuit/drawn").size());
    assertEquals("6", json.at("/results/0/label").asText());
    assertTrue(json.at("/results/0/difference").isNull());
  }

  @Test
  void evalOnTheBoardScoresAsTheHostAndListsWhatIsWrong() throws IOException {
    Path set = folder.resolve("set");
    for (String label : List.of("6", "7")) {
      Files.copy(digit, Files.createDirectories(set.resolve(label)).resolve("a.png"));
    }
    JsonNode host = Cli.run("eval", "numerals", set, "--json").json();
    JsonNode board = Cli.run("eval", "numerals", set, "--board", "--list-wrong", "--json").json();
    assertEquals(host.get("confusion"), board.get("confusion"));
    assertEquals(
        Cli.run("read", "numerals", digit, "--board", "--json").json().at("/results/0/ms"),
        board.get("max_ms"));
    assertEquals(1, board.get("wrong_samples").size());
    assertEquals(set.resolve("7/a.png").toString(), board.at("/wrong_samples/0/sample").asText());
    assertEquals("6", board.at("/wrong_samples/0/answer").asText());
  }

  @Test
  void runGivesTheNumeralFirmwareItsTablesAndTheChosenDigit() throws IOException {
    Path row =
        Files.write(folder.resolve("row.png"), PictureEncoder.png(SyntheticDigits.row("27")));
    Path image = Needs.projectFile("firmware/images/numerals.elf");
    for (String method : List.of("paper", "tuned")) {
      Cli run =
          Cli.run("run", image, "--picture", row, "--drawing", 2, "--method", method, "--json");
      assertEquals(0, run.status(), run.out());
      assertEquals("7", run.json().at("/results/0/label").asText());
    }
    assertEquals(2, Cli.run("run", image, "--picture", row, "--drawing", 3).status());
  }

  private Path changed(String from, String to) throws IOException {
    return Files.writeString(
        folder.resolve("broken.circ"), Files.readString(FRONT_END).replaceFirst(from, to));
  }

  private JsonNode read(Path drawing, Object... more) {
    Stream<Object> words =
        Stream.of("read", "numerals", digit, "--method=paper", "--json", "--circuit", drawing);
    Cli run = Cli.run(Stream.concat(words, Stream.of(more)).toArray());
    assertEquals(0, run.status(), run.err());
    return run.json();
  }
}
