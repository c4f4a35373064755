package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import flyspot.scanner.internal.pixels.Reducer;
import flyspot.scanner.internal.pixels.Shades;
import java.util.Arrays;

/** Decodes PBM, PGM and PPM, plain and binary. */
final class NetpbmDecoder {
  private final String file;
  private final byte[] bytes;
  private final int kind;
  private int position = 2;

  private NetpbmDecoder(String file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    kind = bytes[1] - '0';
  }

  static boolean accepts(byte[] bytes) {
    return bytes.length > 2
        && bytes[0] == 'P'
        && bytes[1] >= '1'
        && bytes[1] <= '6'
        && (bytes[2] == '#' || Character.isWhitespace(bytes[2]));
  }

  static Shades decode(String file, byte[] bytes) {
    return new NetpbmDecoder(file, bytes).decode();
  }

  private Shades decode() {
    int width = number();
    int height = number();
    Reducer reducer = new Reducer(file, width, height);
    boolean isBits = kind % 3 == 1;
    int white = isBits ? 1 : number();
    if (white < 1 || white > 65_535) {
      throw fault("the greatest value must be from 1 to 65535");
    }
    int channels = kind % 3 == 0 ? 3 : 1;
    long rowBytes = isBits ? (width + 7) / 8 : (long) width * channels * (white > 255 ? 2 : 1);
    if (kind > 3) {
      // One white space ends the header; programs on Windows write two bytes for it.
      boolean isCrLf = bytes.length - position == rowBytes * height + 2 && bytes[position] == '\r';
      position += isCrLf ? 2 : 1;
    }
    float[] rgba = new float[4 * width];
    Arrays.fill(rgba, 1);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        for (int channel = 0; channel < 3; channel++) {
          rgba[4 * x + channel] =
              channel >= channels ? rgba[4 * x] : isBits ? 1 - bit(x, width) : sample(white);
        }
      }
      reducer.addRow(y, rgba);
    }
    return reducer.shades();
  }

  private int bit(int x, int width) {
    if (kind == 1) {
      skipSpace();
      if ((peek() | 1) != '1') {
        throw fault("0 or 1 is expected");
      }
      return next() - '0';
    }
    return (x % 8 == 7 || x == width - 1 ? next() : peek()) >> (7 - x % 8) & 1;
  }

  private float sample(int white) {
    int value = kind <= 3 ? number() : white > 255 ? next() << 8 | next() : next();
    if (value > white) {
      throw fault("the value " + value + " is above the stated greatest, " + white);
    }
    return value / (float) white;
  }

  private int number() {
    skipSpace();
    int start = position;
    long value = 0;
    while (position < bytes.length && peek() >= '0' && peek() <= '9') {
      value = Math.min(Integer.MAX_VALUE, 10 * value + next() - '0');
    }
    if (position == start) {
      throw fault("a number is expected");
    }
    return (int) value;
  }

  private void skipSpace() {
    boolean inComment = false;
    while (inComment || peek() == '#' || Character.isWhitespace(peek())) {
      int character = next();
      inComment = character == '#' || (inComment && character != '\n' && character != '\r');
    }
  }

  private int peek() {
    if (position >= bytes.length) {
      throw fault("the file is cut off");
    }
    return bytes[position] & 255;
  }

  private int next() {
    int value = peek();
    position++;
    return value;
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file, "byte " + position, cause);
  }
}
