package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Needs;
import flyspot.testing.Toolchain;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sources under firmware/: the committed images, and the library against Java's arithmetic. */
class FirmwareSourcesTest {
  private static final String ARITHMETIC =
      """
      #include "arith.h"
      int __cmpdi2(int64_t, int64_t), __ucmpdi2(int64_t, int64_t);
      int64_t __negdi2(int64_t), __divmoddi4(int64_t, int64_t, int64_t *), __udivmoddi4(int64_t, int64_t, int64_t *);
      static void put(uint64_t value) { result_long(value >> 32); result_long(value); }
      int main(void)
      {
          for (const uint64_t *pair = (const uint64_t *) BOARD_TABLES; pair[1] != 0; pair += 2) {
              uint64_t a = pair[0], b = pair[1];
              uint32_t c = a, d = b;
              int places = b & 63;
              put(c * d); put(c / d); put(c % d);
              put((int32_t) c / (int32_t) d); put((int32_t) c % (int32_t) d);
              put(a * b); put(a / b); put(a % b);
              put((int64_t) a / (int64_t) b); put((int64_t) a % (int64_t) b);
              put(a << places); put(a >> places); put((int64_t) a >> places);
              put(__builtin_clz(d)); put(__builtin_ctz(d)); put(__builtin_popcount(d));
              put(isqrt32(c));
              put(__builtin_clzll(b)); put(__builtin_ctzll(b)); put(__builtin_popcountll(a));
              put(__builtin_parity(c)); put(__builtin_parityll(a));
              put(__builtin_ffs(c)); put(__builtin_ffsll(a));
              put(__builtin_clrsb(c)); put(__builtin_clrsbll(a));
              put(__builtin_bswap32(c)); put(__builtin_bswap64(a));
              put(__cmpdi2(a, b)); put(__ucmpdi2(a, b)); put(__negdi2(a));
              int64_t rest;
              put(__divmoddi4(a, b, &rest)); put(rest);
              put(__udivmoddi4(a, b, &rest)); put(rest);
              result_end(0);
          }
          return 0;
      }
      """;
  private static final String MEMORY =
      """
      int main(void)
      {
          static uint8_t bytes[32] __attribute__((aligned(4)));
          for (int i = 0; i < 32; i++) bytes[i] = i;
          for (const uint8_t *task = (const uint8_t *) BOARD_TABLES; task[0] != 0xFF; task += 4) {
              result_word(memcmp(bytes + task[1], bytes + task[2], task[3]) < 0);
              if (task[0] == 0) memmove(bytes + task[1], bytes + task[2], task[3]);
              if (task[0] == 1) memcpy(bytes + task[1], task, 4);
              if (task[0] == 2) memset(bytes + task[1], task[2], task[3]);
              for (int i = 0; i < 32; i++) result_word(bytes[i]);
              result_end(0);
          }
          return 0;
      }
      """;

  @TempDir static Path folder;

  private static List<Result> run(String source, byte[] tables) {
    Firmware firmware = Firmware.read(new Toolchain(folder).compile(source, ""));
    Board board = new Board(firmware.withTables(tables), BoardSettings.DEFAULT);
    Ending ending = board.run(1_000_000_000);
    assertTrue(ending.isSuccess(), ending.message());
    return board.takeResults();
  }

  @Test
  void committedImagesMatchTheirSources() throws IOException {
    Toolchain tools = new Toolchain(folder);
    String version = tools.cross("gcc", "--version").lines().findFirst().orElseThrow();
    Needs.that(
        Files.readString(Toolchain.EXAMPLE, StandardCharsets.ISO_8859_1)
            .contains(version.substring(version.indexOf('('))),
        "the images were built by another compiler than " + version);
    Path fresh = folder.resolve("fresh");
    tools.run(
        "make", "-C", Toolchain.FIRMWARE, "BUILD=" + folder.resolve("objects"), "IMAGES=" + fresh);
    Path committed = Toolchain.FIRMWARE.resolve("images");
    assertEquals(images(fresh), images(committed));
    for (String name : images(fresh)) {
      assertEquals(
          -1,
          Files.mismatch(fresh.resolve(name), committed.resolve(name)),
          name + " is stale: run make in firmware/");
    }
  }

  private static List<String> images(Path place) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".elf"))
          .sorted()
          .toList();
    }
  }

  @Test
  void arithmeticHelpersAgreeWithJava() {
    SplittableRandom random = new SplittableRandom(3);
    int pairs = 5000;
    ByteBuffer operands = ByteBuffer.allocate(16 * (pairs + 1));
    while (operands.position() < 16 * pairs) {
      long divisor = operand(random);
      if ((int) divisor != 0) {
        operands.putLong(operand(random)).putLong(divisor);
      }
    }
    List<Result> results = run(ARITHMETIC, operands.array());
    assertEquals(pairs, results.size());
    for (int i = 0; i < pairs; i++) {
      ByteBuffer words = ByteBuffer.allocate(2 * results.get(i).record().words().size());
      results.get(i).record().words().forEach(word -> words.putShort(word.shortValue()));
      long[] actual = new long[words.capacity() / 8];
      words.flip().asLongBuffer().get(actual);
      long a = operands.getLong(16 * i);
      long b = operands.getLong(16 * i + 8);
      assertArrayEquals(expected(a, b), actual, a + " and " + b);
    }
  }

  /** Of any length, and often next to a power of two, where carries go wrong. */
  private static long operand(SplittableRandom random) {
    int places = random.nextInt(64);
    long size =
        random.nextInt(3) == 0
            ? (1L << places) + random.nextInt(3) - 1
            : random.nextLong() >>> places;
    return random.nextBoolean() ? size : -size;
  }

  private static long[] expected(long a, long b) {
    long c = a & 0xFFFFFFFFL;
    long d = b & 0xFFFFFFFFL;
    return new long[] {
      c * d & 0xFFFFFFFFL,
      c / d,
      c % d,
      (int) a / (int) b,
      (int) a % (int) b,
      a * b,
      Long.divideUnsigned(a, b),
      Long.remainderUnsigned(a, b),
      a / b,
      a % b,
      a << b,
      a >>> b,
      a >> b,
      Integer.numberOfLeadingZeros((int) b),
      Integer.numberOfTrailingZeros((int) b),
      Long.bitCount(d),
      (long) Math.sqrt(c),
      Long.numberOfLeadingZeros(b),
      Long.numberOfTrailingZeros(b),
      Long.bitCount(a),
      Long.bitCount(c) & 1,
      Long.bitCount(a) & 1,
      c == 0 ? 0 : Long.numberOfTrailingZeros(c) + 1,
      a == 0 ? 0 : Long.numberOfTrailingZeros(a) + 1,
      Integer.numberOfLeadingZeros((int) a ^ (int) a >> 31) - 1,
      Long.numberOfLeadingZeros(a ^ a >> 63) - 1,
      Integer.toUnsignedLong(Integer.reverseBytes((int) a)),
      Long.reverseBytes(a),
      Long.signum(Long.compare(a, b)) + 1,
      Long.signum(Long.compareUnsigned(a, b)) + 1,
      -a,
      a / b,
      a % b,
      Long.divideUnsigned(a, b),
      Long.remainderUnsigned(a, b)
    };
  }

  @Test
  void memoryFunctionsAgreeWithJavaAtEveryAlignment() {
    SplittableRandom random = new SplittableRandom(4);
    byte[] tasks = new byte[4 * 2000];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = (byte) random.nextInt(i % 4 == 0 ? 3 : 16);
    }
    List<Result> results = run(MEMORY, tasks);
    byte[] bytes = new byte[32];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) i;
    }
    for (int at = 0; at < tasks.length; at += 4) {
      int to = tasks[at + 1];
      int from = tasks[at + 2];
      int count = tasks[at + 3];
      List<Integer> expected = new ArrayList<>();
      expected.add(Arrays.compare(bytes, to, to + count, bytes, from, from + count) < 0 ? 1 : 0);
      switch (tasks[at]) {
        case 0 -> System.arraycopy(bytes, from, bytes, to, count);
        case 1 -> System.arraycopy(tasks, at, bytes, to, 4);
        default -> Arrays.fill(bytes, to, to + count, (byte) from);
      }
      for (byte each : bytes) {
        expected.add((int) each);
      }
      assertEquals(expected, results.get(at / 4).record().words());
    }
  }
}
