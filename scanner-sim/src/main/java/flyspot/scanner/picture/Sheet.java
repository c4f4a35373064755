package flyspot.scanner.picture;

import flyspot.scanner.Paper;
import flyspot.scanner.internal.pixels.Shades;
import flyspot.scanner.internal.separation.InkSeparation;
import flyspot.scanner.internal.separation.PageSeparation;
import flyspot.scanner.internal.separation.Specks;

/** A decoded picture, taken as a page that may hold many characters. */
public final class Sheet {
  // In heights of a typical piece of ink, which for a kanji may be a small part of it.
  private static final double LONGEST_DIGIT_STROKE = 2.2;
  private static final double LONGEST_KANJI_STROKE = 5;
  private static final int LEAST_DIGIT_PIECES = 3;
  private static final int LEAST_KANJI_PIECES = 4;

  private final Shades shades;

  Sheet(Shades shades) {
    this.shades = shades;
  }

  /**
   * All the writing of a page of digits, dots included, without the desk, ruling and underlines.
   */
  public Paper digitInk() {
    return PageSeparation.ink(shades, LONGEST_DIGIT_STROKE, LEAST_DIGIT_PIECES);
  }

  /** The same for kanji, whose own strokes are longer. */
  public Paper kanjiInk() {
    return PageSeparation.ink(shades, LONGEST_KANJI_STROKE, LEAST_KANJI_PIECES);
  }

  /** The ink as {@link Picture#paper} gives it, for a picture of one character. */
  public Paper paper() {
    return Specks.removed(InkSeparation.ink(shades));
  }

  /** The picture itself in grey, as large as its ink. */
  public Paper photo() {
    return Paper.of(shades.width(), shades.height(), (x, y) -> 1 - shades.at(x, y));
  }

  /** How many of the file's pixels, each way, make one pixel of the ink. */
  public int reduction() {
    return shades.reduction();
  }
}
