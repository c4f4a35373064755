package flyspot.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.testing.Toolchain;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's float and double against Java's, bit for bit. All NaNs count as one. */
class FloatingPointTest {
  private static final int PAIRS = 1500;
  private static final String PROGRAM =
      """
      typedef unsigned long long bits;
      static const bits inputs[] = {%s};
      static void show(bits x) { result_long(x >> 32); result_long(x); }
      static void d(double x) { show(x != x ? 0x7ff8000000000000 : (union { double d; bits b; }) {x}.b); }
      static void f(float x) { show(x != x ? 0x7fc00000 : (union { float f; unsigned b; }) {x}.b); }
      #define ALL(x, y, out) out(x + y); out(x - y); out(x * y); out(x / y); out(-x); \\
          show((x < y) | (x <= y) << 1 | (x == y) << 2 | (x != y) << 3 | (x > y) << 4 | (x >= y) << 5); \\
          show(x > -2e9 && x < 2e9 ? (int) x : 0); show(x > -9e18 && x < 9e18 ? (long long) x : 0); \\
          show(x >= 0 && x < 4e9 ? (unsigned) x : 0); show(x >= 0 && x < 18e18 ? (bits) x : 0); \\
          out((int) a); out((unsigned) a); out((long long) a); out(a);
      int main(void) {
          for (unsigned i = 0; i < sizeof inputs / sizeof *inputs; i += 2) {
              bits a = inputs[i], b = inputs[i + 1];
              double x = (union { bits b; double d; }) {a}.d, y = (union { bits b; double d; }) {b}.d;
              float p = (union { unsigned b; float f; }) {a >> 32}.f, q = (union { unsigned b; float f; }) {b >> 32}.f;
              ALL(x, y, d) ALL(p, q, f) d(p); f(x);
              result_end(1);
          }
          return 0;
      }
      """;

  @Test
  void arithmeticComparisonsAndConversionsAgreeWithJava(@TempDir Path folder) {
    Random random = new Random(754);
    List<Long> inputs = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      long first = awkward(random);
      inputs.add(first);
      // Near neighbours cancel, and round at the last place.
      inputs.add(i % 2 == 0 ? awkward(random) : first ^ (random.nextLong() >>> random.nextInt(64)));
    }
    String numbers =
        inputs.stream().map(bits -> "0x" + Long.toHexString(bits)).collect(Collectors.joining(","));
    Board board =
        new Board(
            Firmware.read(new Toolchain(folder).compile(PROGRAM.formatted(numbers), "")),
            BoardSettings.DEFAULT);
    assertTrue(board.run(2_000_000_000).isSuccess());
    List<Result> results = board.takeResults();
    for (int i = 0; i < PAIRS; i++) {
      List<Integer> words = results.get(i).record().words();
      List<Long> got = new ArrayList<>();
      for (int at = 0; at < words.size(); at += 4) {
        got.add(
            words.subList(at, at + 4).stream()
                .mapToLong(w -> w & 0xFFFF)
                .reduce(0, (a, b) -> a << 16 | b));
      }
      assertEquals(expected(inputs.get(2 * i), inputs.get(2 * i + 1)), got, "pair " + i);
    }
  }

  /** Often with an exponent at an end of its range or near 1, and with runs of equal bits. */
  private static long awkward(Random random) {
    long[] tops = {
      0, 0x7FF0, 0x7F80, 0x7FE0, 0x7F7F, 0x0010, 0x0080, 0x3FF0, 0x4300, 0x41D0, 0x3690, 0x5E00
    };
    long top = random.nextInt(4) == 0 ? random.nextInt(0x8000) : tops[random.nextInt(tops.length)];
    long rest = random.nextBoolean() ? random.nextLong() : -1L << random.nextInt(64);
    rest = random.nextInt(5) == 0 ? 0 : rest >>> (8 + random.nextInt(1 + random.nextInt(56)));
    return ((top << 48) + rest) | (random.nextBoolean() ? Long.MIN_VALUE : 0);
  }

  private static List<Long> expected(long a, long b) {
    double x = Double.longBitsToDouble(a);
    double y = Double.longBitsToDouble(b);
    float p = Float.intBitsToFloat((int) (a >> 32));
    float q = Float.intBitsToFloat((int) (b >> 32));
    long unsigned = Integer.toUnsignedLong((int) a);
    String unsignedLong = Long.toUnsignedString(a);
    List<Long> all = new ArrayList<>(doubles(x + y, x - y, x * y, x / y, -x));
    all.addAll(integers(x, y));
    all.addAll(doubles((int) a, (double) unsigned, (double) a, Double.parseDouble(unsignedLong)));
    all.addAll(floats(p + q, p - q, p * q, p / q, -p));
    all.addAll(integers(p, q));
    all.addAll(floats((int) a, unsigned, a, Float.parseFloat(unsignedLong)));
    all.addAll(doubles(p));
    all.addAll(floats((float) x));
    return all;
  }

  private static List<Long> integers(double x, double y) {
    boolean[] tests = {x < y, x <= y, x == y, x != y, x > y, x >= y};
    long order = 0;
    for (int i = 0; i < tests.length; i++) {
      order |= tests[i] ? 1 << i : 0;
    }
    return List.of(
        order,
        Math.abs(x) < 2e9 ? (long) x : 0,
        Math.abs(x) < 9e18 ? (long) x : 0,
        x >= 0 && x < 4e9 ? (long) x : 0,
        x >= 0 && x < 18e18 ? new BigDecimal(x).longValue() : 0);
  }

  private static List<Long> doubles(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Double::doubleToLongBits).toList();
  }

  private static List<Long> floats(float... numbers) {
    return IntStream.range(0, numbers.length)
        .mapToObj(i -> Integer.toUnsignedLong(Float.floatToIntBits(numbers[i])))
        .toList();
  }
}
