package flyspot.verifier;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the numbers of traces and test vectors into bits, highest first. */
final class TraceValues {
  /** Hexadecimal, with - for a digit that does not matter. */
  static final Pattern HEX = Pattern.compile("0[xX][\\p{XDigit}x-][\\p{XDigit}x_-]{0,31}");

  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,20}");
  private static final int MAX_CHARACTERS = 160;

  private TraceValues() {}

  /** The bits of a {@link #HEX} value. */
  static String ofHex(String value) {
    return bitsOf(value.substring(2).replace("_", ""), 4).orElseThrow();
  }

  /**
   * A value as Logisim-evolution reads it for a column of this width, if it is one and fits. Its x
   * passes any level but an error, and becomes ?.
   */
  static Optional<String> ofVector(String word, int width) {
    String value = word.replace("_", "").toLowerCase(Locale.ROOT);
    if (value.equals("<dc>") || value.equals("<float>")) {
      return Optional.of((value.equals("<dc>") ? "-" : "x").repeat(width));
    }
    int bitsPerDigit =
        value.startsWith("0x") ? 4 : value.startsWith("0o") ? 3 : value.startsWith("0b") ? 1 : 0;
    Optional<String> bits;
    if (value.length() > MAX_CHARACTERS || (bitsPerDigit > 0 && value.contains("-"))) {
      bits = Optional.empty();
    } else if (bitsPerDigit > 0) {
      bits = bitsOf(value.substring(2), bitsPerDigit);
    } else if (value.length() == width && value.matches("[01x]+")) {
      bits = Optional.of(value);
    } else {
      bits = ofDecimal(value, width);
    }
    return bits.map(found -> "0".repeat(width) + found.replace('x', '?'))
        .filter(padded -> !padded.substring(0, padded.length() - width).contains("1"))
        .map(padded -> padded.substring(padded.length() - width));
  }

  private static Optional<String> ofDecimal(String value, int width) {
    if (!DECIMAL.matcher(value).matches()) {
      return Optional.empty();
    }
    BigInteger number = new BigInteger(value);
    if (number.signum() < 0 && number.bitLength() >= width) {
      return Optional.empty();
    }
    return Optional.of(
        (number.signum() < 0 ? number.add(BigInteger.ONE.shiftLeft(width)) : number).toString(2));
  }

  private static Optional<String> bitsOf(String digits, int bitsPerDigit) {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      int value = Character.digit(digit, 1 << bitsPerDigit);
      if (digit == 'x' || digit == '-') {
        bits.append(String.valueOf(digit).repeat(bitsPerDigit));
      } else if (value < 0) {
        return Optional.empty();
      } else {
        bits.append(Integer.toBinaryString(value | 1 << bitsPerDigit).substring(1));
      }
    }
    return bits.isEmpty() ? Optional.empty() : Optional.of(bits.toString());
  }
}
