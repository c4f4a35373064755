package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.BadInputException;
import flyspot.testing.Mutations;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmwareTest {
  /** Writes 7 to the exit register. */
  private static final String RECORDS =
      """
      S0060000686472BB
      S11300000018000000000008 33FC000700200000 76
      S5030001FB
      S9030008F4
      """
          .replace(" ", "");

  @TempDir Path folder;

  private static Ending run(byte[] image) {
    return new Board(Firmware.of("image", image), BoardSettings.DEFAULT).run(3_000_000);
  }

  private static String refusal(byte[] image) {
    return assertThrows(BadInputException.class, () -> Firmware.of("image", image)).getMessage();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  @ParameterizedTest
  @ValueSource(strings = {"srec", "binary"})
  void otherFormatsRunAsTheElfFileDoes(String format) {
    new Toolchain(folder).cross("objcopy", "-O", format, Toolchain.EXAMPLE, "copy");
    Board original = new Board(Firmware.read(Toolchain.EXAMPLE), BoardSettings.DEFAULT);
    Board copy = new Board(Firmware.read(folder.resolve("copy")), BoardSettings.DEFAULT);
    assertTrue(original.run(10_000_000).isSuccess());
    assertTrue(copy.run(10_000_000).isSuccess());
    assertEquals(original.cycles(), copy.cycles());
    assertTrue(copy.console().startsWith("1229 primes"), copy.console());
  }

  @Test
  void recordsAreReadAsPeopleSaveThem() {
    for (byte[] variant :
        List.of(
            ascii(RECORDS),
            ascii(RECORDS.replace("S9030008F4", "")), // as srec_cat ends it
            ascii("\n" + RECORDS.replace("\n", " \r\n\r\n") + "\032"),
            ascii(RECORDS.replace('F', 'f').strip()),
            ("\uFEFF" + RECORDS).getBytes(StandardCharsets.UTF_8),
            RECORDS.getBytes(StandardCharsets.UTF_16))) {
      assertEquals(7, run(variant).exitCode().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0076, 0077, line 2: wrong checksum",
    "0076, 00, line 2: the record is cut off",
    "'S5030001FB\nS9030008F4', '', line 2: the file is cut off",
    "S5030001FB, S5030002FA, line 3: it counts 2 data records",
    "S5030001FB, hello, line 3: not an S-record",
    "S5030001FB, S20509000000F1, line 3: 0x090000 to 0x090000 is outside ROM"
  })
  void faultyRecordsAreRefusedByLine(String good, String bad, String expected) {
    String message = refusal(ascii(RECORDS.replace(good, bad)));
    assertTrue(message.startsWith("image: " + expected), message);
  }

  @Test
  void anElfFileCutAnywhereIsRefused() throws IOException {
    byte[] elf = Files.readAllBytes(Toolchain.EXAMPLE);
    for (int length = 4; length < elf.length; length++) {
      assertTrue(refusal(Arrays.copyOf(elf, length)).contains("cut off"), "at " + length);
    }
  }

  @Test
  void foreignFilesAreNamed() throws IOException {
    byte[] elf = Files.readAllBytes(Toolchain.EXAMPLE);
    elf[17] = 1;
    assertTrue(refusal(elf).contains("an object file"));
    elf[5] = 1;
    ByteBuffer.wrap(elf).putShort(18, (short) 0x3E00);
    assertTrue(refusal(elf).contains("for x86-64"));
    assertTrue(refusal(ascii("int main(void) { return 0; }")).contains("not an ELF file"));
    assertTrue(refusal(new byte[4096]).contains("not an ELF file"));
    assertTrue(refusal(new byte[0]).contains("empty"));
    assertTrue(refusal(new byte[] {0, 0x18, 0, 0, 0, 0, 4, 0, 0x4E, 0x71}).contains("cut off"));
  }

  @Test
  void aProgramLinkedByTheCompilerWithoutOurScriptRuns() throws IOException {
    Toolchain tools = new Toolchain(folder);
    tools.write("bare.s", ".long 0x180000, _start\n.globl _start\n_start: move.w #9,0x200000\n");
    tools.cross("gcc", "-m68000", "-nostdlib", "-static", "-Wl,-Ttext=0", "-o", "low", "bare.s");
    assertEquals(9, run(Files.readAllBytes(folder.resolve("low"))).exitCode().orElseThrow());
    tools.cross("gcc", "-m68000", "-nostdlib", "-static", "-o", "high", "bare.s");
    assertTrue(refusal(Files.readAllBytes(folder.resolve("high"))).contains("is outside ROM"));
  }

  @Test
  void tablesGoIntoRomButNeverOverTheProgram() {
    Firmware example = Firmware.read(Toolchain.EXAMPLE);
    assertEquals(example.romBytes() + 100, example.withTables(new byte[100]).romBytes());
    assertThrows(BadInputException.class, () -> example.withTables(new byte[0x60001]));
    assertThrows(
        BadInputException.class, () -> example.withTables(new byte[2]).withTables(new byte[2]));
  }

  @Test
  void damagedImagesRunOrAreRefusedInOneLine() throws IOException {
    int refused = 0;
    for (byte[] original : List.of(Files.readAllBytes(Toolchain.EXAMPLE), ascii(RECORDS))) {
      for (int seed = 0; seed < 500; seed++) {
        try {
          Board board =
              new Board(Firmware.of("image", Mutations.of(original, seed)), BoardSettings.DEFAULT);
          Profiler profiler = board.profileEveryInstruction();
          assertFalse(board.run(20_000).message().isEmpty());
          assertEquals(board.busyCycles(), profiler.take().totalCycles());
        } catch (BadInputException e) {
          assertTrue(e.getMessage().startsWith("image: "), e.getMessage());
          refused++;
        }
      }
    }
    assertTrue(refused > 300 && refused < 950, "refused " + refused);
  }
}
