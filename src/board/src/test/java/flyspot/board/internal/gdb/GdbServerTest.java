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
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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
    Toolchain tools = new Toolchain(folder);
    Needs.tool("gdb-multiarch");
    Path elf = tools.compile(SOURCE, "-O0");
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
  void aCrashStopsAtItsInstruction() throws Exception {
    Session session =
        debug("break main", "continue", "set var divisor = 0", "continue", "x/i $pc", "continue");
    session.shows("crash: division by zero", "SIGFPE", "divsw", "terminated");
    assertEquals(Ending.Kind.CRASHED, session.ending().kind());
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
