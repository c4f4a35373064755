package flyspot.app.numerals.internal.synthetic;

import flyspot.kernel.BadInputException;
import flyspot.scanner.picture.Picture;
import flyspot.tablet.files.InkSample;
import java.util.ArrayList;
import java.util.List;

/** Chooses how often training writes out each character of an ink file. */
public final class InkExtras {
  // Without their neighbours these cannot be told from digits, so rejecting them would cost digits.
  private static final String LOOKALIKES = "OoDIlijJSsZzgqbノ〇、/|";
  private static final int MOST_BARE_STROKES = 3;
  private static final int MOST_SIMPLE_STROKES = 5;
  private static final int MOST_PLAIN_STROKES = 8;
  private static final int INTRICATE_SKIP = 4;

  private InkExtras() {}

  public static List<Picture> of(List<InkSample> ink) {
    List<Picture> pictures = new ArrayList<>();
    for (int i = 0; i < ink.size(); i++) {
      InkSample sample = ink.get(i);
      if (sample.label().isEmpty()) {
        throw new BadInputException(sample.name(), "has no label");
      }
      for (int repeat = 0; repeat < repeats(sample, i); repeat++) {
        long seed = pictures.size();
        pictures.add(
            Picture.of(sample.name(), sample.label(), () -> Pen.write(sample.ink(), seed)));
      }
    }
    return pictures;
  }

  private static int repeats(InkSample sample, int number) {
    int character = sample.label().codePointAt(0);
    int strokes = sample.ink().strokes().size();
    if (strokes == 0 || LOOKALIKES.contains(sample.label())) {
      return 0;
    }
    if (Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN) {
      return 3;
    }
    if (!Character.isIdeographic(character) || strokes <= MOST_BARE_STROKES) {
      return 12;
    }
    if (strokes <= MOST_SIMPLE_STROKES) {
      return 3;
    }
    return strokes <= MOST_PLAIN_STROKES || number % INTRICATE_SKIP == 0 ? 1 : 0;
  }
}
