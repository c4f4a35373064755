package flyspot.verifier.internal.pins;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people, and Logisim-evolution, write one label. */
public final class Spelling {
  private static final Pattern CLOCK = Pattern.compile("(sys|i|in)?(clk|clock|ck|clck)(i|in)?");
  private static final String RESET_WORD = "(sys|a|async|sync|i|in)?(rst|reset|clr|clear)(i|in)?";
  private static final Pattern RESET = Pattern.compile(RESET_WORD);
  private static final Pattern NEGATED_RESET =
      Pattern.compile("(n|not)" + RESET_WORD + "|" + RESET_WORD + "(n|ni|b|l|bar|low|neg|not)");
  private static final String OWNER = "(main|master|global|btn|button)?";
  private static final String FORM = "(btn|button|pin|sig|signal|pulse|all|\\d{1,3})?";
  private static final Pattern RARE_CLOCK = Pattern.compile(OWNER + "(clk|clock)" + FORM + "|cp");
  private static final String RARE_RESET_WORD =
      "(" + OWNER + "(rst|reset|clr|clear)" + FORM + "|res|mr)";
  private static final Pattern RARE_RESET = Pattern.compile(RARE_RESET_WORD);
  private static final Pattern NEGATED_RARE_RESET =
      Pattern.compile("n" + RARE_RESET_WORD + "|" + RARE_RESET_WORD + "n");

  /** U+0305 is a bar over a letter. */
  private static final Pattern NEGATED =
      Pattern.compile("(?is)[~!/¬].+|.+([_ ]n|['#*-])|.+\\x{0305}.*");

  private static final Pattern OTHER_WORD = Pattern.compile("(?i)preset|[fbw][iuo]rst|[aeiou]rts");
  private static final Pattern LIKE_RESET = Pattern.compile("(?i)re?se?t|rts|cl(ea)?r");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern INNER_GAP =
      Pattern.compile("(?<=[^\\h\\s_])[\\h\\s_]+(?=[^\\h\\s_])");
  private static final Pattern RENAMED = Pattern.compile("(.+)_[0-9a-f]{8}");

  private Spelling() {}

  public static boolean isClock(String label) {
    return CLOCK.matcher(letters(label)).matches() && !NEGATED.matcher(label).matches();
  }

  static boolean isReset(String label) {
    return RESET.matcher(letters(label)).matches()
        || NEGATED_RESET.matcher(letters(label)).matches();
  }

  /** A spelling that counts only where a clock is needed and no usual one is found. */
  static boolean isRareClock(String label) {
    return RARE_CLOCK.matcher(letters(label)).matches() && !NEGATED.matcher(label).matches();
  }

  /** A spelling that counts only where no usual one is found, since it may mean something else. */
  static boolean isRareReset(String label) {
    return RARE_RESET.matcher(letters(label)).matches()
        || NEGATED_RARE_RESET.matcher(letters(label)).matches();
  }

  /** Whether a reset's label says that 0 resets, as in rst_n, nReset or ~clr. */
  static boolean isActiveLow(String label) {
    String letters = letters(label);
    // The n of rst_in negates nothing.
    boolean isPlain = RESET.matcher(letters).matches();
    return NEGATED.matcher(label).matches()
        || (!isPlain && NEGATED_RESET.matcher(letters).matches())
        || NEGATED_RARE_RESET.matcher(letters).matches();
  }

  static boolean mayBeReset(String label) {
    return LIKE_RESET.matcher(OTHER_WORD.matcher(label).replaceAll(" ")).find();
  }

  /** Whether two names differ only in case, and in spaces or underscores between their words. */
  public static boolean differInGaps(String a, String b) {
    return INNER_GAP
        .matcher(a)
        .replaceAll("")
        .equalsIgnoreCase(INNER_GAP.matcher(b).replaceAll(""));
  }

  /** Logisim-evolution saves a label such as {@code a[1]} as {@code a_1_} and eight hex digits. */
  static boolean isRenamed(String label, String name) {
    if (!RENAMED.matcher(label).matches()) {
      return false;
    }
    String spelt = name.replaceAll("[!~]", "NOT");
    String lead = spelt.matches("(?s)[A-Za-z].*") ? "" : "L";
    return letters(label).equals(letters(lead + spelt.replaceAll("\\W", "")));
  }

  private static String letters(String label) {
    Matcher renamed = RENAMED.matcher(label);
    return NOT_ALPHANUMERIC
        .matcher(renamed.matches() ? renamed.group(1) : label)
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
