package flyspot.recognizers.skeleton.internal.pictures;

import java.util.List;
import java.util.stream.Collectors;

/** A list of kanji, cut to fit one line under the panels. */
public final class KanjiList {
  private static final int MOST_LISTED = 16;

  private KanjiList() {}

  /** A count of kanji and the first of them. */
  public static String text(List<String> kanji) {
    String first = kanji.stream().limit(MOST_LISTED).collect(Collectors.joining(" "));
    return kanji.isEmpty()
        ? "none"
        : kanji.size() + ": " + first + (kanji.size() > MOST_LISTED ? " …" : "");
  }
}
