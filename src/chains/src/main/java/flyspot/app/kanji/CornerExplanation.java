package flyspot.app.kanji;

import flyspot.recognizers.corners.CornerReading;
import flyspot.recognizers.corners.internal.pictures.CornerPicture;
import java.util.List;

/** Shows how a four-corner code came about. */
public final class CornerExplanation {
  private CornerExplanation() {}

  /** The graph with the chosen nodes, their codes, and the kanji left. */
  public static String text(CornerReading reading) {
    return CornerPicture.text(reading);
  }

  /** The same as a picture, a row for each reading. */
  public static String svg(List<CornerReading> readings) {
    return CornerPicture.svg(readings);
  }
}
