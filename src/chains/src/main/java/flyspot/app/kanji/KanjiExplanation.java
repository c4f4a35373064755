package flyspot.app.kanji;

import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.kanji.internal.pictures.KanjiPicture;
import java.util.List;

/** Shows the stages of a kanji's reading. */
public final class KanjiExplanation {
  private KanjiExplanation() {}

  /** The skeleton with its points, the strokes, and the kanji left after each stage. */
  public static String text(KanjiReading reading) {
    return KanjiPicture.text(reading);
  }

  /** The same as a picture, a row for each reading. */
  public static String svg(List<KanjiReading> readings) {
    return KanjiPicture.svg(readings);
  }
}
