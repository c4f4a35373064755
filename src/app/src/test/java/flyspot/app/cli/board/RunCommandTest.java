package flyspot.app.cli.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.cli.Cli;
import flyspot.app.cli.Main;
import flyspot.app.cli.StandardStream;
import flyspot.testing.Toolchain;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  /** Sets up the 6850, prints ten '>' and then echoes. */
  private static final String SLOW_ECHO =
      "41F90020002110BC000310BC00157209703E611251C9FFFC0810000067FA"
          + "10280002610260F20810000167FA114000024E75";

  @TempDir Path folder;

  private Path raw(String code) throws IOException {
    return Files.write(
        folder.resolve("raw.bin"), HexFormat.of().parseHex("0018000000000008" + code));
  }

  @Test
  void theExamplePrintsAndExits() {
    Cli text = Cli.run("run", Toolchain.EXAMPLE, "--profile");
    assertEquals(0, text.status());
    assertTrue(
        text.out().startsWith("1229 primes") && text.out().contains("strike_multiples"),
        text.out());
    JsonNode json = Cli.run("run", Toolchain.EXAMPLE, "--json").json();
    assertEquals(0, json.get("exit_code").asInt(-1));
    assertTrue(json.get("host_seconds").asDouble() > 0);
    assertEquals(1229, json.at("/results/0/words/0").asInt());
    JsonNode slower = Cli.run("run", Toolchain.EXAMPLE, "--json", "--wait-states", "1,0").json();
    assertTrue(slower.get("cycles").asLong() > 1.1 * json.get("cycles").asLong());
  }

  @Test
  void anExitCodeOtherThanZeroFails() throws IOException {
    Cli run = Cli.run("run", raw("33FC002A00200000"), "--json");
    assertEquals(1, run.status());
    assertEquals(42, run.json().get("exit_code").asInt());
    assertEquals(40 + 20, run.json().get("cycles").asInt());
  }

  @Test
  void aCrashIsReportedAndStillLeavesItsTrace() throws IOException {
    Path trace = folder.resolve("trace.txt");
    Cli run = Cli.run("run", raw("70054AFC"), "--json", "--trace", trace);
    assertEquals(1, run.status());
    assertTrue(run.json().get("exit_code").isNull());
    assertEquals(5, run.json().at("/crash/registers/d0").asInt());
    assertTrue(run.err().startsWith("crash: illegal instruction"), run.err());
    assertEquals(2, Files.readAllLines(trace).size());
  }

  @Test
  void theCycleLimitEndsALoop() throws IOException {
    Cli run = Cli.run("run", raw("60FE"), "--json", "--max-cycles", "1e6");
    assertEquals(1, run.status());
    assertEquals("cycle_limit", run.json().get("ending").asText());
    assertEquals(1_000_000, run.json().get("cycles").asDouble(), 10);
  }

  @Test
  void inkAndPicturesReachTheProgram() throws IOException {
    Path program =
        new Toolchain(folder)
            .compile(
                """
                #include "tablet.h"
                int main(void)
                {
                    SCAN_START = SCAN_DOWN;
                    tablet_open();
                    while (!(tablet_next_byte() & 1)) {}
                    return EVENT_KIND == EVENT_Q ? 0 : 1;
                }
                """,
                "");
    Path ink = Files.writeString(folder.resolve("a.ndjson"), "{\"drawing\":[[[0,9],[0,9]]]}");
    Path picture = Files.writeString(folder.resolve("a.pbm"), "P1 4 4 0000 0110 0110 0000");
    assertEquals(0, Cli.run("run", program, "--ink", ink, "--picture", picture).status());
    assertEquals(1, Cli.run("run", program, "--ink", ink).status());
  }

  @Test
  void aPacedFileComesBackWholeAndOneBackToBackDoesNot() throws IOException {
    Path text = Files.writeString(folder.resolve("hello.txt"), "hello world\r\nagain\n");
    Path echo = raw(SLOW_ECHO);
    JsonNode rushed = Cli.run("run", echo, "--serial", text, "--max-cycles=1e6", "--json").json();
    assertTrue(rushed.get("lost_bytes").asInt() > 0);

    JsonNode paced = Cli.run("run", echo, "--serial", text, "--paced", "--cr", "--json").json();
    assertEquals(">>>>>>>>>>hello world\ragain\r", paced.get("serial_output").asText());
    assertEquals(0, paced.get("lost_bytes").asInt());
    assertEquals("asleep", paced.get("ending").asText());
  }

  @Test
  void theBaudRateSetsTheTimeOfAByte() throws IOException {
    for (int baud : new int[] {300, 2400}) {
      long cycles = 8_000_000L * 10 * 9 / 2 / baud; // of four frames and a half
      Cli run = Cli.run("run", raw(SLOW_ECHO), "--baud", baud, "--max-cycles", cycles, "--json");
      assertEquals(">>>>>", run.json().get("serial_output").asText());
    }
  }

  @Test
  void aTerminalHasStandardInputAndOutputToItself() throws IOException {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("手書き\033[1m\n".getBytes(StandardCharsets.UTF_8)));
    try {
      Cli run = Cli.run("run", raw(SLOW_ECHO), "--terminal");
      assertEquals(">>>>>>>>>>手書き\033[1m\n", run.out());
      assertTrue(run.err().contains("the input has ended"), run.err());
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aTerminalPassesBytesThatAreNoText() throws IOException {
    String sent = "\0\u0080\u00ff caf\u00e9";
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(sent.getBytes(StandardCharsets.ISO_8859_1)));
    try {
      PrintWriter err = new PrintWriter(new StringWriter());
      Main.run(new StandardStream(shown), err, "run", raw(SLOW_ECHO).toString(), "--terminal");
    } finally {
      System.setIn(before);
    }
    assertEquals(">>>>>>>>>>" + sent, shown.toString(StandardCharsets.ISO_8859_1));
  }

  @Test
  void aCycleLimitLetsAProgramWaitForItsTimeOut() throws IOException {
    // Asks the port 524,288 times, which takes three seconds, and exits.
    Path prompt =
        raw(
            "41F90020002110BC000310BC0015203C00080000"
                + "081000005380"
                + "66F8"
                + "33FC000000200000");
    Path nothing = Files.writeString(folder.resolve("nothing.txt"), "");
    Cli early = Cli.run("run", prompt, "--serial", nothing, "--paced");
    assertTrue(early.out().contains("--max-cycles N runs on"), early.out());
    assertEquals(
        0, Cli.run("run", prompt, "--serial", nothing, "--paced", "--max-cycles=1e8").status());
  }

  @Test
  void aMissingMasterResetIsAWarning() throws IOException {
    Cli run = Cli.run("run", raw("13FC001500200021" + "13FC004100200023" + "33FC000000200000"));
    assertEquals(0, run.status());
    assertTrue(run.out().startsWith("serial: A"), run.out());
    assertTrue(run.err().startsWith("flyspot: warning:") && run.err().contains("master reset"));
  }

  @ParameterizedTest
  @CsvSource({
    "--wait-states, -1",
    "--wait-states, 65",
    "--clock, fast",
    "--window, 9..3",
    "--max-cycles, 0",
    "--baud, 0",
    "--line-pause, 5",
    "--gdb, 70000"
  })
  void aBadOptionGetsOneLineAndLeavesNoFile(String option, String value) {
    Path vcd = folder.resolve("bus.vcd");
    Cli run = Cli.run("run", Toolchain.EXAMPLE, "--vcd", vcd, option + "=" + value);
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count(), run.err());
    assertFalse(run.err().contains("internal") || Files.exists(vcd), run.err());
  }
}
