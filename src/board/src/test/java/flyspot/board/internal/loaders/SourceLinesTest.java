package flyspot.board.internal.loaders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLinesTest {
  private static final String PROGRAM =
      """
      #include <stdio.h>
      #include "tablet.h"
      int main(void) { tablet_open(); printf("%d", tablet_next_byte() / (int) CYCLES); return 0; }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-gdwarf-5", "-gdwarf-3"})
  void everyAddressHasTheLineThatAddr2lineGives(String version) throws IOException {
    Toolchain tools = new Toolchain(folder);
    Path elf = tools.compile(PROGRAM, version);
    byte[] bytes = Files.readAllBytes(elf);
    Image image = Image.of("program", bytes);
    List<Integer> addresses =
        image.symbols().functions().stream()
            .flatMap(
                function ->
                    IntStream.range(0, function.bytes() / 2)
                        .mapToObj(word -> function.address() + 2 * word))
            .toList();
    assertTrue(addresses.size() > 500);
    Stream<String> words =
        Stream.concat(
            Stream.of("-s", "-e", elf.toString()), addresses.stream().map(Integer::toHexString));
    List<String> expected = tools.cross("addr2line", words.toArray()).lines().toList();
    for (int i = 0; i < addresses.size(); i++) {
      assertEquals(
          expected.get(i).replaceFirst(" .*", ""),
          image.lines().at(addresses.get(i)).orElse("").replaceFirst(".*/", ""),
          image.symbols().describe(addresses.get(i)));
    }
  }

  @Test
  void damagedTablesCostOnlyTheLine() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      byte[] noise = new byte[200];
      random.nextBytes(noise);
      ByteBuffer unit =
          ByteBuffer.wrap(noise).putInt(0, 196).putShort(4, (short) random.nextInt(2, 6));
      unit.putInt(unit.getShort(4) == 5 ? 8 : 6, random.nextInt(60));
      assertEquals(Optional.empty(), new SourceLines(unit, unit).at(Integer.MAX_VALUE));
    }
  }
}
