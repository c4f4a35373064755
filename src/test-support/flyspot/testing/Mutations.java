package flyspot.testing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded damage to a file's bytes, for testing readers. */
public final class Mutations {
  private static final byte[] TELLING = "09-. \n\"<>#,\0".getBytes(StandardCharsets.US_ASCII);

  private Mutations() {}

  /** A copy that is cut off, or has a few bytes changed, dropped or repeated. */
  public static byte[] of(byte[] original, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      // Headers hold the sizes, so half of the damage goes there.
      int at = random.nextInt(random.nextBoolean() ? Math.min(bytes.length, 64) : bytes.length);
      int end = Math.min(bytes.length, at + 1 + random.nextInt(16));
      bytes =
          switch (random.nextInt(6)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> joined(bytes, at, end);
            case 2 -> joined(bytes, end, at);
            case 3 -> replaced(bytes, at, TELLING[random.nextInt(TELLING.length)]);
            default -> replaced(bytes, at, (byte) random.nextInt(256));
          };
    }
    return bytes;
  }

  private static byte[] joined(byte[] bytes, int headEnd, int tailStart) {
    byte[] result = Arrays.copyOf(bytes, headEnd + bytes.length - tailStart);
    System.arraycopy(bytes, tailStart, result, headEnd, bytes.length - tailStart);
    return result;
  }

  private static byte[] replaced(byte[] bytes, int at, byte value) {
    byte[] result = bytes.clone();
    result[at] = value;
    return result;
  }
}
