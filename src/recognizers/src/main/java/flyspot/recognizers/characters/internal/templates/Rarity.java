package flyspot.recognizers.characters.internal.templates;

/** Settles look-alikes that no shape tells apart, such as 二 and ニ, or Latin and Greek A. */
public final class Rarity {
  private static final String SMALL_OR_OLD_KANA = "ぁぃぅぇぉっゃゅょゎゐゑァィゥェォッャュョヮヰヱヵヶー、。";
  private static final String GREEK_LIKE_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧικνουχ";

  private Rarity() {}

  /** From 0 for kanji, hiragana and most signs that users add, to 5. */
  public static int of(String label) {
    char first = label.charAt(0);
    if (GREEK_LIKE_LATIN.indexOf(first) >= 0) {
      return 5;
    }
    if (SMALL_OR_OLD_KANA.indexOf(first) >= 0) {
      return 3;
    }
    return switch (Character.UnicodeScript.of(first)) {
      case GREEK -> 3;
      case LATIN -> 2;
      case KATAKANA -> 1;
      default -> Character.isDigit(first) ? 1 : 0;
    };
  }
}
