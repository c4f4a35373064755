package flyspot.app.pages;

import flyspot.scanner.Paper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The writing of a picture, cut into characters. A blank picture has one, without ink.
 *
 * @param name the picture's
 * @param photo the picture in grey, which may be reduced
 * @param reduction how many of the file's pixels, each way, make one of the photo
 * @param places in reading order
 */
public record Page(String name, Paper photo, int reduction, List<Place> places) {
  /** Stands for a reject in the text of a row. */
  public static final String REJECT = "?";

  /**
   * A character, or whatever holds a place in a row.
   *
   * @param row from 1 at the top
   * @param position from 1 at the left
   * @param box in the pixels of the file, turned upright
   * @param paper its ink alone, for the scanner
   * @param isMark whether it is no character of its row, but a point, a dash or a stray stroke
   */
  public record Place(int row, int position, Paper.Box box, Paper paper, boolean isMark) {
    /**
     * What stands here, given a reader's label or null. The scanner enlarges a point until it looks
     * like a 0, so a mark is a reject unless the dictionary knows it as a sign.
     */
    public @Nullable String answer(@Nullable String label) {
      return isMark && label != null && label.codePoints().anyMatch(Character::isLetterOrDigit)
          ? null
          : label;
    }
  }

  public Page {
    places = List.copyOf(places);
  }

  /** A page that is known to be one character. */
  public static Page ofOne(String name, Paper paper) {
    return ofOne(name, paper, paper, 1);
  }

  static Page ofOne(String name, Paper paper, Paper photo, int reduction) {
    Paper.Box box = paper.inkBox().orElse(new Paper.Box(0, 0, paper.width(), paper.height()));
    return new Page(
        name, photo, reduction, List.of(new Place(1, 1, enlarged(box, reduction), paper, false)));
  }

  static Paper.Box enlarged(Paper.Box box, int factor) {
    return new Paper.Box(
        factor * box.left(), factor * box.top(), factor * box.width(), factor * box.height());
  }
}
