package flyspot.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.board.Result;
import flyspot.testing.Needs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** The benchmark computes what Java does, also once the JIT compiler has specialised its code. */
class WorkloadsIT {
  private static final int ROUNDS = 100;
  private static final int[] PRIMES =
      IntStream.range(2, 12_000 + ROUNDS)
          .filter(n -> IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(d -> n % d != 0))
          .toArray();

  @Test
  void everyRoundGivesTheHostsChecksums() {
    Firmware firmware = Firmware.read(Needs.projectFile("firmware/images/bench.elf"));
    Board board = new Board(firmware, BoardSettings.DEFAULT);
    board.runUntil(ROUNDS * 8_000_000L);
    List<Result> results = board.takeResults();

    for (int seed = 1; seed <= ROUNDS; seed++) {
      List<Integer> words =
          IntStream.of(sort(seed), crc(seed), sieve(seed), arithmetic(seed))
              .flatMap(sum -> IntStream.of(sum >>> 16, sum & 0xFFFF))
              .boxed()
              .toList();
      assertEquals(words, results.get(seed - 1).record().words(), "round " + seed);
    }
  }

  private static int[] random(int seed, int count) {
    return IntStream.iterate(seed, WorkloadsIT::xorshift).skip(1).limit(count).toArray();
  }

  private static int xorshift(int state) {
    state ^= state << 13;
    state ^= state >>> 17;
    return state ^ state << 5;
  }

  private static int sort(int seed) {
    return Arrays.hashCode(Arrays.stream(random(seed, 1500)).sorted().toArray());
  }

  private static int crc(int seed) {
    CRC32 crc = new CRC32();
    Arrays.stream(random(seed, 4096)).forEach(crc::update);
    return (int) crc.getValue();
  }

  private static int sieve(int seed) {
    return Arrays.stream(PRIMES).filter(prime -> prime < 12_000 + seed).sum();
  }

  private static int arithmetic(int seed) {
    int[] numbers = random(seed, 800);
    int sum = 0;
    for (int i = 0; i < numbers.length; i++) {
      int a = numbers[i];
      int b = a >>> (i & 31) | 1;
      sum += a * b + Integer.divideUnsigned(sum, b) + a % (i + 1);
      sum += (short) a * (i + 1) / (numbers.length + 1);
    }
    return sum;
  }
}
