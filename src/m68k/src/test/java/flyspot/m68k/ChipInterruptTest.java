package flyspot.m68k;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.m68k.BusCycle.Kind;
import flyspot.m68k.internal.blocks.Dispatcher;
import flyspot.m68k.internal.blocks.Dispatchers;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Interrupts against figures measured on fx68k. docs/processor.md gives the method. */
class ChipInterruptTest {
  private static final int RANDOM_CLOCKS = 3000;

  private static List<String[]> rows(String name) throws IOException {
    try (InputStream in = ChipInterruptTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" "))
          .toList();
    }
  }

  @Test
  void everyInstructionLooksAtThePinsWhenTheChipDoes() throws IOException {
    Dispatcher interpreter = Dispatchers.interpreter();
    Dispatchers.Forced blocks = new Dispatchers.Forced();
    List<String[]> rows = rows("interrupt-windows.txt");
    for (String[] row : rows) {
      int[] code =
          Arrays.stream(row[0].split("_")).mapToInt(word -> Integer.parseInt(word, 16)).toArray();
      checkWindows(row, code, interpreter);
      blocks.withBlock(ChipScenario.CODE + 2, code[0], each -> checkWindows(row, code, each));
      blocks.forgetBlocks();
    }
    assertTrue(blocks.runs() >= 2 * ChipScenario.VARIANTS * rows.size());
  }

  private static void checkWindows(String[] row, int[] code, Dispatcher dispatcher) {
    for (int variant = 0; variant < ChipScenario.VARIANTS; variant++) {
      ChipScenario scenario = ChipScenario.ofInstruction(variant, code);
      long lastRequest = scenario.codeClock() + Integer.parseInt(row[1 + 2 * variant]);
      long acknowledge = scenario.codeClock() + Integer.parseInt(row[2 + 2 * variant]);
      String name = String.join(" ", row) + ", variant " + variant;
      assertEquals(
          List.of(acknowledge),
          acknowledges(scenario.withRequestAt(lastRequest).run(dispatcher, acknowledge + 1)),
          name);
      assertEquals(
          List.of(),
          acknowledges(scenario.withRequestAt(lastRequest + 1).run(dispatcher, acknowledge + 1)),
          name);
    }
  }

  @Test
  void randomProgramsUnderRandomLevelsMakeTheChipsBusCycles() throws IOException {
    List<String[]> rows = rows("interrupt-programs.txt");
    assertTrue(rows.size() > 100);
    for (Dispatcher dispatcher : List.of(Dispatchers.interpreter(), Dispatchers.hotAfter(1))) {
      for (String[] row : rows) {
        List<BusCycle> cycles =
            ChipScenario.random(Long.parseLong(row[0]), RANDOM_CLOCKS)
                .run(dispatcher, RANDOM_CLOCKS);
        assertEquals(Integer.parseInt(row[1]), acknowledges(cycles).size(), "seed " + row[0]);
        assertEquals(Long.parseLong(row[2], 16), checksum(cycles), "seed " + row[0]);
      }
    }
  }

  private static List<Long> acknowledges(List<BusCycle> cycles) {
    return cycles.stream().filter(c -> c.kind() == Kind.ACKNOWLEDGE).map(BusCycle::start).toList();
  }

  private static long checksum(List<BusCycle> cycles) {
    CRC32 crc = new CRC32();
    for (BusCycle cycle : cycles) {
      char kind = cycle.kind().name().charAt(0);
      int written = cycle.kind() == Kind.WRITE ? cycle.data() : 0;
      String line = cycle.start() + " " + kind + " " + (cycle.address() & ~1) + " " + written;
      crc.update((line + "\n").getBytes(UTF_8));
    }
    return crc.getValue();
  }
}
