package flyspot.tablet.internal.source;

/** Reads numbers that need no space between them, as in {@code 3-5.5.5} of InkML and SVG. */
public final class NumberScanner {
  private static final int EXACT_DIGITS = 15;

  private final String text;
  private final Source source;
  private int at;

  public NumberScanner(String text, Source source) {
    this.text = text;
    this.source = source;
  }

  /** The next character that is not white space, or 0 at the end. Line ends move the source on. */
  public char peek() {
    for (; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
      if (text.charAt(at) == '\n') {
        source.at(source.line() + 1);
      }
    }
    return charAt(at);
  }

  public boolean atEnd() {
    return peek() == 0 && at == text.length();
  }

  /** Takes the next character, if it is this one. */
  public boolean take(char wanted) {
    boolean found = !atEnd() && peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  public boolean atNumber() {
    int start = isSign(peek()) ? at + 1 : at;
    return isDigit(charAt(start) == '.' ? start + 1 : start);
  }

  public double number() {
    if (!atNumber()) {
      throw source.fault("a number is expected, not " + ahead());
    }
    int start = at;
    at = afterDigits(isSign(charAt(at)) ? at + 1 : at);
    if (charAt(at) == '.') {
      at = afterDigits(at + 1);
    }
    int exponent = isSign(charAt(at + 1)) ? at + 2 : at + 1;
    if (Character.toLowerCase(charAt(at)) == 'e' && isDigit(exponent)) {
      at = afterDigits(exponent);
    }
    return value(start, at);
  }

  /** A number and the comma after it, if there is one. */
  public double listed() {
    double number = number();
    take(',');
    return number;
  }

  public String letters() {
    int start = Character.isLetter(peek()) ? at++ : at;
    while (Character.isLetter(charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  public double hexadecimal() {
    if (Character.digit(charAt(at), 16) < 0) {
      throw source.fault("a hexadecimal number is expected, not " + ahead());
    }
    double value = 0;
    for (; Character.digit(charAt(at), 16) >= 0; at++) {
      value = 16 * value + Character.digit(charAt(at), 16);
    }
    return value;
  }

  /** What has not been read. */
  public String rest() {
    return text.substring(at);
  }

  /** What comes next, for a message. */
  public String ahead() {
    return atEnd() ? "the end" : Source.quote(rest());
  }

  // Few digits over a power of ten give the nearest double, many times faster than parseDouble.
  private double value(int start, int end) {
    long digits = 0;
    long divisor = 0;
    for (int i = isSign(charAt(start)) ? start + 1 : start; i < end; i++) {
      if (end - start > EXACT_DIGITS || (!isDigit(i) && charAt(i) != '.')) {
        return Double.parseDouble(text.substring(start, end));
      }
      digits = isDigit(i) ? 10 * digits + charAt(i) - '0' : digits;
      divisor = isDigit(i) ? 10 * divisor : 1;
    }
    return (charAt(start) == '-' ? -digits : digits) / (double) Math.max(1, divisor);
  }

  private int afterDigits(int from) {
    int end = from;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int index) {
    return charAt(index) >= '0' && charAt(index) <= '9';
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }
}
