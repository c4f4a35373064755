package flyspot.board;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  private static final String OPEN = "move.b #3,ACIA; move.b #0x15,ACIA\n";
  private static final String GET = "\nget: btst #0,ACIA; beq get; move.b ACIA_DATA,d0; rts\n";

  @TempDir Path folder;

  private Board board(String program, String typed) {
    Board board = new Assembler(folder).board(program);
    board.terminal().type(typed.getBytes(US_ASCII));
    return board;
  }

  @Test
  void anyBytesTypedAtAnyTimesComeBackFromASlowProgram() {
    Board board = new Assembler(folder).boardOfCase("slow-echo.S");
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    expected.writeBytes(">".repeat(10).getBytes(US_ASCII));
    board.terminal().onOutput(shown::write);
    SplittableRandom random = new SplittableRandom(6850);
    for (int piece = 0; piece < 100; piece++) {
      byte[] bytes = new byte[random.nextInt(5)];
      random.nextBytes(bytes);
      expected.writeBytes(bytes);
      board.terminal().type(bytes);
      board.runUntil(board.cycles() + random.nextInt(30_000));
      assertFalse(board.terminal().isAwaited());
    }
    while (!board.terminal().isAwaited()) {
      assertTrue(board.cycles() < 30_000_000);
      board.runUntil(board.cycles() + 100_000);
    }
    assertArrayEquals(expected.toByteArray(), shown.toByteArray());
    assertEquals(0, board.lostBytes());
    assertEquals(List.of(), board.warnings());
  }

  @ParameterizedTest
  @CsvSource({"0x81", "0x95", "0x96", "0x99", "0x9d"})
  void aByteWakesTheProgramWithoutErrorsInAnyFormat(String control) {
    String program =
        """
        move.b #3,ACIA; move.b #%s,ACIA; 1: stop #0x2000; bra 1b
        on_serial: moveq #0x70,d0; and.b ACIA,d0; bne 2f; move.b ACIA_DATA,0x200003; rte
        2: illegal
        """;
    Board board = board(program.formatted(control), "abc");
    assertEquals(Ending.Kind.ASLEEP, board.run(1_000_000).kind());
    assertEquals("abc", board.console());
  }

  @Test
  void aByteThatAMasterResetThrowsAwayIsSentAgain() {
    String program = OPEN + "1: btst #0,ACIA; beq 1b\n" + OPEN + "bsr get; move.w d0,EXIT" + GET;
    assertEquals('a', board(program, "ab").run(1_000_000).exitCode().orElseThrow());
  }

  @Test
  void nothingIsSentWhileRtsIsHigh() {
    Board board = board("move.b #3,ACIA; move.b #0x55,ACIA; bsr get; move.w d0,EXIT" + GET, "a");
    assertEquals(Ending.Kind.CYCLE_LIMIT, board.run(1_000_000).kind());
    assertEquals(1, board.terminal().waitingBytes());
  }

  @Test
  void aLineIsFollowedByItsPause() {
    Board board = board(OPEN + "bsr get; bsr get; bsr get; move.w d0,EXIT" + GET, "\r\na");
    board.terminal().pauseAfterLines(100_000_000);
    assertEquals('a', board.run(10_000_000).exitCode().orElseThrow());
    assertEquals(800_000 + 3 * 8_000, board.cycles(), 2_000);
  }

  @Test
  void theLastByteGoesOutAfterTheExit() {
    Board board = board(OPEN + "move.b #65,ACIA_DATA; move.b #66,ACIA_DATA; move.w #0,EXIT", "");
    board.run(1000);
    assertEquals("AB", board.serialOutput());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "move.b #0x15,ACIA | 1",
        "move.b #0x15,ACIA; move.b #3,ACIA | 1",
        "move.b #65,ACIA_DATA | 1",
        "tst.b ACIA | 1",
        "tst.b ACIA; move.b #3,ACIA; move.b #0x15,ACIA | 0",
        "nop | 0"
      })
  void useWithoutAMasterResetIsWarnedOf(String program, int warnings) {
    Board board = board(program + "; move.w #0,EXIT", "");
    assertTrue(board.run(1000).isSuccess());
    assertEquals(warnings, board.warnings().size());
  }
}
