package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.workbench.http.Attachment;
import flyspot.board.Firmware;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The Board page's calls: each way that a program can end, the limits, and a figure's moments. */
@ExtendWith(Client.class)
class BoardAnswersTest {
  /** A stack pointer, and a start at address 8. */
  private static final String VECTORS = "00180000 00000008 ";

  private static final String EXIT_WITH_3 = "33fc 0003 0020 0000";

  @Test
  void everyEndingIsTold() {
    assertEnding("exited", "exits with code 3.", EXIT_WITH_3);
    assertEnding("asleep", "sleeps after STOP in 0x000008, and no interrupt", "4e72 2700");
    assertEnding("crashed", "halts the processor: illegal instruction, in 0x00000a", "4e71 4afc");
    // reset, again and again: few instructions fill the limit
    assertEnding("cycle_limit", "limit of 100,000,000 cycles, and is in 0x", "4e70 60fc");
    // move.w d0,RESULT_DATA, again and again
    assertEnding("flooded", "the result port is full", "41f9 0020 0010 3080 60fc");
  }

  @Test
  void firmwareThatFailsADrawingIsAtFault() {
    JsonNode run = open(Map.of("sample", "figures", "file", image("4e72 2700").get("file")), -1);
    assertTrue(run.at("/outcome/isFault").asBoolean());
    assertTrue(run.at("/outcome/advice/0").asText().contains("serial port was never opened"));
  }

  @Test
  void recordsRunAsTheirRawImageDoes() {
    byte[] record = bytes("13 0000 " + VECTORS + EXIT_WITH_3);
    int sum = 0;
    for (byte value : record) {
      sum += value;
    }
    String text =
        String.format(
            Locale.ROOT, "S1%s%02x\nS9030000FC\n", HexFormat.of().formatHex(record), ~sum & 0xFF);
    JsonNode records = look(Map.of("file", Attachment.of("a.srec", text)), 0);
    assertEquals(look(image(EXIT_WITH_3), 0), records);
    assertEquals("move.w #3,$200000.l", records.at("/steps/0/line/text").asText());
  }

  @Test
  void onlyTheEndOfEndlessOutputIsKept() {
    // move.w #'x',CONSOLE, again and again: 30 clocks a byte
    JsonNode console = look(image("33fc 0078 0020 0002 60f6"), 3_000_000).get("console");
    assertEquals("78".repeat(16 << 10), console.get("bytes").asText());
    assertEquals(100_000, console.get("droppedBytes").asInt() + (16 << 10), 100);
  }

  @Test
  void typedTextReachesTheSerialPort() {
    // Opens the port, and copies each byte that arrives to the console.
    String echo = "41f9 0020 0021 10bc 0003 10bc 0015 0810 0000 67fa 1168 0002 ffe2 60f2";
    Map<String, Object> program = Map.of("file", image(echo).get("file"), "typed", "é\n2");
    byte[] echoed = bytes(look(program, 100_000).at("/console/bytes").asText());
    assertEquals("é\r2", new String(echoed, StandardCharsets.UTF_8));
  }

  @Test
  void whatIsPastALimitIsRefusedInALine() {
    byte[] large = Arrays.copyOf(Firmware.bundledImage("example"), (4 << 20) + 1);
    assertProblem("big.elf: past this page's limit of 4 MiB", open(file("big.elf", large), -1));
    assertProblem("a.txt: not an ELF file", open(Map.of("file", Attachment.of("a.txt", "hi")), -1));
    Object file = image(EXIT_WITH_3).get("file");
    assertProblem("the serial input", open(Map.of("file", file, "typed", "x".repeat(65_537)), -1));
    assertProblem("the drawing has no timed figure", open(Map.of("sample", "example"), 7));
    assertProblem("'mian' is neither", find(Map.of("sample", "example"), "mian"));
  }

  @Test
  void theNumeralFirmwareReadsItsDigit() {
    Map<String, Object> program = Map.of("sample", "numerals");
    JsonNode run = open(program, -1);
    assertEquals("exits with code 0.", run.at("/outcome/text").asText());
    JsonNode end = look(program, run.get("lastCycle").asLong());
    int lastResultWord = -1;
    for (JsonNode phases : end.findValues("phases")) {
      for (JsonNode phase : phases) {
        boolean isResult = phase.get("name").asText().equals("RESULT_DATA");
        lastResultWord = isResult ? phase.get("value").asInt() : lastResultWord;
      }
    }
    assertEquals(8, lastResultWord);
  }

  /** The replay must end each figure's record in the very cycle that the Figures page timed. */
  @Test
  void aFigureIsAnsweredInTheCycleThatWasTimed() {
    JsonNode flowchart = Client.samples("figures").get(0).get("content");
    List<JsonNode> strokes = IntStream.range(0, 4).mapToObj(flowchart::get).toList();
    Map<String, Object> sketch = Map.of("drawing", Client.sketch(strokes, "tuned"), "megahertz", 1);
    Map<String, Object> program = Map.of("sketch", sketch);
    JsonNode timed = Client.ask("figures/time", sketch).get("figures");
    assertFalse(timed.isEmpty());
    for (int i = 0; i < timed.size(); i++) {
      JsonNode run = open(program, timed.get(i).get("id").asInt());
      JsonNode figure = run.get("figures").get(i);
      assertEquals(timed.get(i), figure.get("timing"));
      // The profile also has the rest of the instruction that ends the record.
      long beyond = run.get("busyCycles").asLong() - timed.get(i).get("cycles").asLong();
      assertTrue(beyond > 0 && beyond <= 16, "cycles beyond the answer: " + beyond);

      long answer = figure.at("/latency/end").asLong() - 1;
      JsonNode write =
          look(program, answer).findParents("use").stream()
              .filter(phase -> phase.get("start").asLong() == answer)
              .findFirst()
              .orElseThrow();
      assertEquals("RESULT_END", write.get("name").asText());
    }

    Attachment ours = Attachment.of("mine.elf", Firmware.bundledImage("figures"));
    JsonNode uploaded = open(Map.of("sketch", sketch, "file", ours), -1);
    assertEquals(timed.findValues("latencyMs"), uploaded.findValues("latencyMs"));
  }

  private static void assertEnding(String kind, String words, String code) {
    JsonNode run = open(image(code), -1);
    assertEquals(kind, run.at("/outcome/kind").asText());
    assertTrue(run.at("/outcome/text").asText().contains(words), run.get("outcome").toString());
    JsonNode steps = look(image(code), Long.MAX_VALUE).get("steps");
    assertEquals("END", steps.get(steps.size() - 1).get("kind").asText());
    assertEquals(run.get("lastCycle"), steps.get(steps.size() - 1).get("start"));
  }

  private static void assertProblem(String start, JsonNode answer) {
    assertTrue(answer.path("problem").asText().startsWith(start), answer.toString());
  }

  private static JsonNode open(Map<String, Object> program, int figure) {
    return Client.ask("board/open", Map.of("program", program, "figure", figure));
  }

  private static JsonNode look(Map<String, Object> program, long cycle) {
    return Client.ask("board/look", Map.of("program", program, "cycle", cycle, "watched", ""));
  }

  private static JsonNode find(Map<String, Object> program, String place) {
    return Client.ask(
        "board/find", Map.of("program", program, "cycle", 0, "place", place, "backward", false));
  }

  private static Map<String, Object> image(String code) {
    return file("a.bin", bytes(VECTORS + code));
  }

  private static Map<String, Object> file(String name, byte[] content) {
    return Map.of("file", Attachment.of(name, content));
  }

  private static byte[] bytes(String words) {
    return HexFormat.of().parseHex(words.replace(" ", ""));
  }
}
