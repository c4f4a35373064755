package flyspot.app.cli.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.cli.Dump;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a timed or scored drawing into the debugger and the waveform. */
class DebuggingTest {
  private static final Path OURS = Needs.projectFile("firmware/images/figures.elf");
  private static final String BOX =
      "{'word':'rectangle','drawing':[[[0,60,60,0,0],[0,0,40,40,0]]]}\n";
  private static final String CROSS = "{'word':'x','drawing':[[[0,60],[0,40]],[[60,0],[0,40]]]}\n";
  private static final String DIAMOND =
      "{'word':'diamond','drawing':[[[30,60,30,0,30],[0,20,40,20,0]]]}\n";

  @TempDir private Path folder;

  @Test
  void runTakesAllTheInkAndEndsTheRecordWhenTimeDoes() throws IOException {
    Path ink = ink(BOX + DIAMOND);
    Cli run = Cli.run("run", OURS, "--ink", ink, "--drawing", 2, "--rate", 50, "--json");
    assertEquals(0, run.status(), run.out());
    assertEquals("diamond", run.json().at("/results/0/label").asText());

    Path vcd = folder.resolve("figure.vcd");
    JsonNode timed =
        Cli.run(
                "time",
                ink,
                "--rate",
                50,
                "--vcd",
                vcd,
                "--figure",
                2,
                "--no-slowest-clock",
                "--json")
            .json();
    Dump dump = new Dump(vcd, folder);
    long record = dump.becomes("cpu.record", 1).get(0);
    assertEquals(run.json().at("/results/0/cycle").asLong() * 125, record);
    List<Long> lifts = dump.becomes("pen.down", 0);
    assertEquals(
        timed.at("/results/1/latency_ms").asDouble(),
        (record - lifts.get(lifts.size() - 1)) / 1e6,
        0.001);

    // The handler takes each byte just after the middle of its stop bit.
    double bitNanos = 1e9 / 9600;
    List<Long> taken = dump.becomes("cpu.byte_taken", 1);
    assertTrue(taken.size() > 100);
    for (long nanos : taken) {
      long value = 0;
      for (int bit = 0; bit < 8; bit++) {
        value |= dump.at("serial.line", nanos - (long) ((9.2 - bit) * bitNanos)) << bit;
      }
      assertEquals(value, dump.at("cpu.SERIAL_DATA", nanos));
    }
    assertEquals(
        2, Cli.run("time", ink, "--vcd", vcd, "--figure", 3, "--no-slowest-clock").status());
  }

  @Test
  void aProgramThatSleepsThroughTheInkIsNotDone() throws IOException {
    Path image =
        new Toolchain(folder)
            .compile(
                """
        #include "tablet.h"
        int main(void) { tablet_open(); tablet_next_byte(); __asm__ volatile("stop #0x2700"); return 0; }
        """,
                "");
    Cli run = Cli.run("run", image, "--ink", ink(BOX), "--json");
    assertEquals("asleep", run.json().get("ending").asText());
    assertEquals(1, run.status());
  }

  @Test
  void readFiguresShowsTheFirmwaresOwnDrawing() throws IOException {
    Path ink = ink(BOX + "{'drawing':[[[30,60,0,30],[0,60,60,0]]]}\n");
    JsonNode host = Cli.run("read", "figures", ink, "--json").json().get("results");
    assertEquals(
        host, Cli.run("read", "figures", ink, "--firmware", OURS, "--json").json().get("results"));
    Path boxes = Needs.projectFile("firmware/images/boxes.elf");
    JsonNode own = Cli.run("read", "figures", ink, "--firmware", boxes, "--json").json();
    assertEquals("rectangle", own.at("/results/0/label").asText());
    assertNotEquals(host.at("/1/label"), own.at("/results/1/label"));
    assertEquals(1, Cli.run("read", "figures", ink, "--firmware", Toolchain.EXAMPLE).status());
  }

  @Test
  void everyCrashHasItsCallersLineStrokeAndACommandThatRepeatsIt() throws IOException {
    new Toolchain(folder)
        .compile(
            """
        #include "tablet.h"
        __attribute__((noinline)) static void keep(int16_t x) { *(volatile int16_t *) 0x300000 = x; }
        __attribute__((noinline)) static void second(int16_t x) { keep(x); }
        int main(void)
        {
            int16_t x, y;
            tablet_open();
            while (tablet_next_report(&x, &y) != PEN_DOWN) {}
            while (tablet_next_report(&x, &y) == PEN_DOWN) {}
            while (tablet_next_report(&x, &y) != PEN_DOWN) {}
            second(x);
            return 0;
        }
        """,
            "");
    Path stripped = folder.resolve("images/program.elf");
    Path ink = ink(CROSS.repeat(4) + BOX + CROSS);
    for (String command : List.of("time --clock=2MHz --no-slowest-clock", "eval figures")) {
      Stream<Object> rest =
          Stream.of(ink, "--firmware", stripped, "--pen-speed=300", "--method=paper");
      List<Object> words = new ArrayList<>(List.of(command.split(" ")));
      rest.forEach(words::add);
      String text = Cli.run(words.toArray()).out();
      assertTrue(
          text.matches(
              "(?s).*in keep\\S* at program/main.c:3\n  from second.*:4\n  from main.*:12\n.*"),
          text);
      assertEquals(
          5, text.lines().filter(line -> line.contains("crashed during stroke 1")).count());

      words.add("--json");
      Cli run = Cli.run(words.toArray());
      assertEquals(1, run.status());
      JsonNode last = run.json().at("/crashes/4");
      String repeat = last.get("command").asText();
      assertTrue(repeat.contains("--drawing 6") && repeat.endsWith("--gdb 3333"), repeat);
      Stream<String> again =
          Pattern.compile("'[^']*'|\\S+")
              .matcher(repeat.replace("--gdb 3333", "--json"))
              .results()
              .skip(1)
              .map(word -> word.group().replace("'", ""));
      JsonNode repeated = Cli.run(again.toArray()).json();
      assertEquals(last.get("crash"), repeated.get("crash"));
      assertEquals(last.get("cycle"), repeated.get("cycles"));
      assertEquals(last.get("backtrace"), repeated.get("backtrace"));
    }
  }

  private Path ink(String lines) throws IOException {
    return Files.writeString(folder.resolve("ink.ndjson"), lines.replace('\'', '"'));
  }
}
