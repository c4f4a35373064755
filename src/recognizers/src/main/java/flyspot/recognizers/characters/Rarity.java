package flyspot.recognizers.characters;

/** Settles look-alikes that no shape tells apart, such as 二 and ニ, or Latin and Greek A. */
final class Rarity {
  private static final String SMALL_OR_OLD_KANA = "ぁぃぅぇぉっゃゅょゎゐゑァィゥェォッャュョヮヰヱヵヶー、。";
  private static final String GREEK_LIKE_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧικνουχ";

  private Rarity() {}

  /** From 0 for kanji, hiragana and users' own signs to 4. */
  static int of(String label) {
    char first = label.charAt(0);
    if (GREEK_LIKE_LATIN.indexOf(first) >= 0) {
      return 4;
    }
    if (SMALL_OR_OLD_KANA.indexOf(first) >= 0) {
      return 3;
    }
    return switch (Character.UnicodeScript.of(first)) {
      case GREEK -> 2;
      case KATAKANA -> 1;
      default -> 0;
    };
  }
}
