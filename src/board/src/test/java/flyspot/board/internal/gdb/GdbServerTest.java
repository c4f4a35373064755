package flyspot.board.internal.gdb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Assembler;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Ending;
import flyspot.board.Firmware;
import flyspot.board.GdbServer;
import flyspot.kernel.BadInputException;
import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GdbServerTest {
  private static final String SOURCE =
      """
      volatile int total, divisor = 1;
      __attribute__((noinline)) void add(int amount)
      {
          total += amount / divisor;
      }
      int main(void)
      {
          for (int i = 1; i <= 4; i++) {
              add(i);
          }
          return total;
      }
      """;

  private static final String TICKING =
      """
      volatile int ticks, total;
      UNCLEARED volatile int starts;
      HANDLER void on_timer(void) { TIMER_STATUS = TIMER_EXPIRED; ticks++; }
      __attribute__((noipa)) void nap(int a) { wait_for_interrupt(); total += a; }
      int main(void)
      {
          starts++;
          TIMER_PERIOD = 1000;
          TIMER_CONTROL = TIMER_RUN | TIMER_INTERRUPT;
          while (ticks < 3) nap(ticks);
          return starts;
      }
      """;

  /** The timer's period is prime to the loop's, so that it hits every instruction in time. */
  private static final String BUSY =
      """
      volatile int total;
      HANDLER void on_timer(void) { TIMER_STATUS = TIMER_EXPIRED; }
      __attribute__((noipa)) int leaf(int a) { return a + 1; }
      __attribute__((noipa)) int saver(int a) { volatile int b = leaf(a); return leaf(b) + a; }
      int main(void)
      {
          TIMER_PERIOD = 211;
          TIMER_CONTROL = TIMER_RUN | TIMER_INTERRUPT;
          for (;;) total = saver(total);
      }
      """;

  private static final String SCRIPT = "source " + Toolchain.FIRMWARE.resolve("board-gdb.py");

  @TempDir static Path folder;

  private record Session(String output, Ending ending, long cycles) {
    void shows(String... texts) {
      int from = 0;
      for (String text : texts) {
        from = output.indexOf(text, from);
        assertTrue(from >= 0, text + " is missing from\n" + output);
      }
    }
  }

  private static Session debug(String... commands) throws Exception {
    return debug(new Toolchain(folder).compile(SOURCE, "-O0"), commands);
  }

  private static Session debug(Path elf, String... commands) throws Exception {
    Toolchain tools = new Toolchain(folder);
    Needs.tool("gdb-multiarch");
    Board board = new Board(Firmware.read(elf), BoardSettings.DEFAULT);
    try (GdbServer server = new GdbServer(0)) {
      tools.write(
          "commands",
          "target remote 127.0.0.1:" + server.port() + "\n" + String.join("\n", commands));
      CompletableFuture<Ending> ending = serve(server, board);
      String output = tools.run("gdb-multiarch", "-nx", "-batch", "-x", "commands", elf);
      return new Session(output, ending.get(1, TimeUnit.MINUTES), board.cycles());
    }
  }

  private static CompletableFuture<Ending> serve(GdbServer server, Board board) {
    return CompletableFuture.supplyAsync(
        () -> server.debug(board, Long.MAX_VALUE).orElseGet(() -> board.run(1_000_000)),
        task -> new Thread(task).start());
  }

  @Test
  void breakpointsWatchpointsAndStepsChangeNoCycle() throws Exception {
    Session session =
        debug(
            "print $cycles",
            "stepi",
            "monitor cycles",
            "break add",
            "continue",
            "continue",
            "backtrace",
            "delete",
            "watch total",
            "continue",
            "delete",
            "rwatch divisor",
            "continue",
            "delete",
            "finish",
            "continue");
    session.shows(
        "$1 = 40",
        "52 cycles",
        "add (amount=1)",
        "add (amount=2)",
        "in main ()",
        "Old value = 1",
        "New value = 3",
        "Value = 1",
        "main () at",
        "exited with code 012");
    Board plain =
        new Board(Firmware.read(folder.resolve("build/program.elf")), BoardSettings.DEFAULT);
    assertEquals(plain.run(1_000_000), session.ending());
    assertEquals(plain.cycles(), session.cycles());
  }

  @Test
  void memoryAndRegistersCanBeChanged() throws Exception {
    Session session =
        debug(
            "break main",
            "continue",
            "set var total = 100",
            "set $d7 = 0x1234",
            "stepi",
            "print/x $d7",
            "detach");
    session.shows("$1 = 0x1234");
    assertEquals(110, session.ending().exitCode().orElseThrow());
  }

  @Test
  void backtraceAndFinishLeadOutOfAHandler() throws Exception {
    for (String level : List.of("-O0", "-O2")) {
      Toolchain tools = new Toolchain(folder);
      debug(
              tools.compile(TICKING, level),
              "break on_timer",
              "continue",
              "bt",
              "finish",
              "bt",
              "kill")
          .shows("#0  on_timer", "#1 ", "nap (a=0)", "main ()", "#0 ", "nap (a=0)", "main ()");
    }
  }

  @Test
  void theScriptFindsTheCallersWhereverAnInterruptHits() throws Exception {
    for (String level : List.of("-O0", "-O2")) {
      String round = "continue\necho <\nbt\necho >\nfinish\necho <\nbt\necho >\n";
      Path elf = new Toolchain(folder).compile(BUSY, level);
      String output = debug(elf, SCRIPT, "break on_timer", round.repeat(100), "kill").output();
      Set<String> chains = new TreeSet<>();
      for (MatchResult trace :
          Pattern.compile("(?s)<#0(.*?)\n>").matcher(output).results().toList()) {
        chains.add(
            Pattern.compile("(\\S+) \\(")
                .matcher(trace.group(1))
                .results()
                .map(name -> name.group(1))
                .collect(Collectors.joining(" ")));
      }
      assertEquals(
          Set.of(
              "main _start",
              "saver main _start",
              "leaf saver main _start",
              "on_timer main _start",
              "on_timer saver main _start",
              "on_timer leaf saver main _start"),
          chains);
    }
  }

  @Test
  void theScriptShowsTheNewRegistersAfterARestart() throws Exception {
    for (String restart : List.of("monitor reset", "load")) {
      debug(SCRIPT, "break add", "continue", restart, "print $sp", "print $cycles", "kill")
          .shows("$1 = (void *) 0x180000", "$2 = 40");
    }
  }

  @Test
  void aLoadedFileWithoutAnEntryAddressStartsAtItsResetVector() throws Exception {
    Toolchain tools = new Toolchain(folder);
    Path elf = tools.compile("int main(void) { return 256; }", "");
    tools.cross("objcopy", "--set-start=0", "-O", "srec", elf, "plain.srec");
    debug(elf, "load plain.srec", "continue").shows("exited with code 0400");
  }

  @Test
  void aResetKeepsTheMemoryAndALoadStartsAfresh() throws Exception {
    Path elf = new Toolchain(folder).compile(TICKING, "-O2");
    String[] inHandler = {"tbreak on_timer", "continue", "print $cycles"};
    for (String restart : List.of("monitor reset", "load")) {
      Session session =
          debug(
              elf,
              String.join("\n", inHandler),
              restart,
              String.join("\n", inHandler),
              "print $1 == $2",
              "continue");
      session.shows("$3 = 1");
      assertEquals(restart.equals("load") ? 1 : 2, session.ending().exitCode().orElseThrow());
    }
  }

  @Test
  void aLongerProgramMayBeLoadedInPlaceOfTheFirst() throws Exception {
    Toolchain tools = new Toolchain(folder);
    Path first = Files.copy(tools.compile("int main(void) { return 9; }", ""), folder.resolve("a"));
    Path second = tools.compile("__asm__(\".text; .fill 4000\"); " + TICKING, "");
    Session session = debug(first, "file " + second, "load", "continue");
    assertEquals(1, session.ending().exitCode().orElseThrow(), session.output());
  }

  @Test
  void bothStackPointersCanBeReadAndSet() throws Exception {
    debug(
            "set $usp = 0x110000",
            "stepi",
            "print $usp",
            "print $ssp",
            "set $ps = 0",
            "stepi",
            "print $sp",
            "kill")
        .shows("$1 = (void *) 0x110000", "$2 = (void *) 0x180000", "$3 = (void *) 0x110000");
  }

  @Test
  void aCrashStopsAtItsInstruction() throws Exception {
    Session session =
        debug("break main", "continue", "set var divisor = 0", "continue", "x/i $pc", "continue");
    session.shows("crash: division by zero", "SIGFPE", "divsw", "terminated");
    assertEquals(Ending.Kind.CRASHED, session.ending().kind());
  }

  @Test
  void theArithmeticHelpersLeadBackToTheirCallers() throws Exception {
    Path elf =
        new Toolchain(folder)
            .compile(
                """
                volatile int a = 1 << 30, b = 3;
                __attribute__((noipa)) int work(void) { return a / b * b; }
                int main(void) { return work(); }
                """,
                "-O2");
    debug(elf, "break __divide32", "break __mulsi3", "continue", "bt", "continue", "bt", "kill")
        .shows("in __divsi3", "in work", "in main", "#0  __mulsi3", "in work", "in main");
  }

  @Test
  void aCrashedProgramCanBeStartedAgain() throws Exception {
    for (String restart : List.of("monitor reset", "load")) {
      Session session =
          debug("tbreak main", "continue", "set var divisor = 0", "continue", restart, "continue");
      session.shows("SIGFPE", "exited with code 012");
    }
  }

  @Test
  void malformedPacketsAreRefusedAndCtrlCStopsALoop() throws Exception {
    Board board = new Assembler(folder).board("1: bra 1b");
    try (GdbServer server = new GdbServer(0)) {
      CompletableFuture<Ending> ending = serve(server, board);
      new Socket(InetAddress.getLoopbackAddress(), server.port()).close();
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write("$g#00".getBytes(StandardCharsets.US_ASCII));
        assertEquals('-', socket.getInputStream().read());
        GdbPackets client = new GdbPackets(socket);
        for (String request :
            List.of("m", "mzz,4", "m200000,2", "M0,1:f", "P99=0", "Z9,0,0", "G00")) {
          client.send(request);
          assertEquals("E01", client.receive(), request);
        }
        client.send("c");
        socket.getOutputStream().write(3);
        assertEquals("T02", client.receive());
        client.send("c");
      }
      assertEquals(Ending.Kind.KILLED, ending.get(1, TimeUnit.MINUTES).kind());
    }
  }

  @Test
  void aPortInUseIsRefused() {
    try (GdbServer first = new GdbServer(0)) {
      assertThrows(BadInputException.class, () -> new GdbServer(first.port()).close());
    }
  }
}
