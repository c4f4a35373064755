package flyspot.board;

import flyspot.kernel.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cycles from {@code first} up to but not including {@code end}. */
public record CycleWindow(long first, long end) {
  public static final CycleWindow ALWAYS = new CycleWindow(0, Long.MAX_VALUE);

  private static final Pattern TEXT = Pattern.compile("(\\d{1,18})(\\.\\.|[-:+])(\\d{1,18})");

  public CycleWindow {
    if (first < 0 || end <= first) {
      throw new BadInputException("a window of cycles must end after it starts");
    }
  }

  /** Reads {@code FIRST..END} or {@code FIRST+LENGTH}. */
  public static CycleWindow parse(String text) {
    Matcher match = TEXT.matcher(text.replaceAll("[\\s,_]", ""));
    if (!match.matches()) {
      throw new BadInputException("'" + text + "' is not a window such as 1000..3000 or 1000+2000");
    }
    long first = Long.parseLong(match.group(1));
    long second = Long.parseLong(match.group(3));
    return new CycleWindow(first, match.group(2).equals("+") ? first + second : second);
  }
}
