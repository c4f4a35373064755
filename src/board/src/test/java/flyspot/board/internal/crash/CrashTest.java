package flyspot.board.internal.crash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.board.Assembler;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Crash;
import flyspot.board.Firmware;
import flyspot.testing.Toolchain;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrashTest {
  @TempDir Path folder;

  private static Crash crash(Firmware firmware) {
    return new Board(firmware, BoardSettings.DEFAULT).run(50_000_000).crash().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "move.w 0x100001,d0 | address error: read of the odd address 0x100001 | use memcpy",
        "move.l d0,0x300000 | bus error: write to 0x300000, where nothing answers | ''",
        "move.b d0,8 | bus error: write to 0x000008, which is ROM | null pointer",
        "divu d0,d1 | division by zero | ''",
        "illegal | illegal instruction | ''",
        ".word 0x4C01,0x0800 | illegal instruction | muls.l",
        ".word 0x61FF,0,4 | address error: jump to the odd address 0x000403 | bsr.l",
        ".word 0xF200,0x0022 | illegal instruction (a line F instruction) | floating-point",
        "jmp 0x300000 | bus error: jump to 0x300000, where nothing answers | ''",
        "bsr.s faulty-2 | bus error: write to 0x0ffffc, where nothing answers | stack overflow"
      })
  void theReportNamesCauseAndPlace(String instruction, String cause, String hint) {
    Crash crash = crash(new Assembler(folder).assemble("moveq #7,d5\nfaulty: " + instruction));
    assertEquals(cause, crash.cause());
    assertEquals("faulty", crash.function());
    assertEquals(0x402, crash.address());
    assertEquals(7, crash.registers().get("d5"));
    assertTrue(
        hint.isEmpty() ? crash.hint().isEmpty() : crash.hint().contains(hint), crash.report());
  }

  @Test
  void anExceptionWithAHandlerIsNoCrash() {
    Board board = new Assembler(folder).board("trap #0; move.w d0,EXIT; on_trap: moveq #3,d0; rte");
    assertEquals(3, board.run(1000).exitCode().orElseThrow());
  }

  @Test
  void anInterruptWithoutAHandlerIsNamed() {
    Crash crash =
        crash(
            new Assembler(folder)
                .assemble("move.l #9,TIMER_PERIOD; move.w #3,TIMER_CONTROL; stop #0x2000"));
    assertEquals("level 6 interrupt with no handler", crash.cause());
  }

  @Test
  void codeAfterAShortVectorTableIsNoHandler() {
    byte[] image = new byte[64];
    ByteBuffer words = ByteBuffer.wrap(image).putInt(0x180000).putInt(8);
    // lea 0x180000,sp; jsr 0x14; illegal. The operand of the JSR lies where vector 4 would.
    words.putShort((short) 0x4FF9).putInt(0x180000).putShort((short) 0x4EB9).putInt(0x14);
    words.putShort((short) 0x4AFC);
    assertEquals("0x000014", crash(Firmware.of("raw", image)).function());
  }

  @Test
  void aFaultWhileStackingIsADoubleFault() {
    Crash crash =
        crash(new Assembler(folder).assemble("lea 0x100000,sp; pea 0; on_bus_error: rte"));
    assertTrue(crash.cause().startsWith("double fault"), crash.report());
    assertTrue(crash.hint().contains("stack overflow"), crash.report());
  }

  @Test
  void theCompilersOwnLibraryIsRecognized() {
    Toolchain tools = new Toolchain(folder);
    tools.write(
        "main.c",
        """
        __asm__(".long 0x180000, _start");
        void _start(void) { volatile int a = -100, b = 7; *(volatile short *) 0x200000 = a % b; }
        """);
    tools.cross(
        "gcc", "-m68000", "-nostdlib", "-static", "-Wl,-Ttext=0", "-o", "a.elf", "main.c", "-lgcc");
    Crash crash = crash(Firmware.read(folder.resolve("a.elf")));
    assertTrue(crash.function().startsWith("__modsi3+"), crash.report());
    assertTrue(crash.hint().contains("68020") && crash.hint().contains("libgcc"), crash.report());
  }
}
