package flyspot.app.pages;

import flyspot.app.kanji.KanjiReader;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.pages.internal.layout.Blob;
import flyspot.app.pages.internal.layout.DigitLayout;
import flyspot.app.pages.internal.layout.Glyph;
import flyspot.app.pages.internal.layout.Judge;
import flyspot.app.pages.internal.layout.KanjiLayout;
import flyspot.app.pages.internal.layout.Writing;
import flyspot.recognizers.Method;
import flyspot.recognizers.kanji.KanjiReading;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Cuts pictures into rows and characters. Where the shapes leave a choice, method tuned reads the
 * candidates on trial, so every method is given the same characters. It is safe to share.
 */
public final class PageCutter {
  private static final double SAME_BOX_SLACK = 0.1;
  private static final double SURE = 0.7;
  private static final int MOST_PARTS_OF_A_KANJI = 6;
  private static final double WIDEST_KANJI = 1.3;
  private static final double TALLEST_KANJI = 1.9;

  private final Function<Sheet, Paper> ink;
  private final BiFunction<Writing, Judge, List<List<Glyph>>> layout;
  private final Judge judge;
  private final boolean isForKanji;

  private PageCutter(
      Function<Sheet, Paper> ink,
      BiFunction<Writing, Judge, List<List<Glyph>>> layout,
      Judge judge,
      boolean isForKanji) {
    this.isForKanji = isForKanji;
    this.ink = ink;
    this.layout = layout;
    this.judge = judge;
  }

  /** For pages of a dictionary's numerals. */
  public static PageCutter forNumerals(NumeralDictionary dictionary) {
    NumeralReader reader = NumeralReader.of(dictionary, Method.TUNED);
    Judge judge =
        paper -> {
          NumeralReading reading = reader.read(paper);
          return new Judge.Verdict(reading.label(), reading.confidence());
        };
    return new PageCutter(Sheet::digitInk, DigitLayout::rows, judge, false);
  }

  /** For pages of kanji. The bundled dictionary is loaded when a page first needs it. */
  public static PageCutter forKanji() {
    return new PageCutter(Sheet::kanjiInk, KanjiLayout::rows, KanjiJudge::read, true);
  }

  /** Takes a whole picture as one character. */
  public static Page uncut(Picture picture) {
    Sheet sheet = picture.sheet();
    return Page.ofOne(picture.name(), sheet.paper(), sheet.photo(), sheet.reduction());
  }

  /** A sample of a set is never cut. */
  public Page cut(Picture picture) {
    if (picture.isOneCharacter()) {
      return uncut(picture);
    }
    Sheet sheet = picture.sheet();
    Writing writing = Writing.of(picture.name(), ink.apply(sheet));
    if (writing.pieces().isEmpty()) {
      return Page.ofOne(picture.name(), sheet.paper(), sheet.photo(), sheet.reduction());
    }
    List<List<Glyph>> rows = layout.apply(writing, judge);
    List<Glyph> glyphs = rows.stream().flatMap(List::stream).toList();
    Optional<Paper> single = asSingle(sheet, glyphs).or(() -> asKanjiCloseUp(sheet, glyphs));
    if (single.isPresent()) {
      return Page.ofOne(picture.name(), single.get(), sheet.photo(), sheet.reduction());
    }
    List<Page.Place> places = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int position = 0;
      for (Glyph glyph : rows.get(row)) {
        Paper.Box box = Page.enlarged(glyph.ink().box(), sheet.reduction());
        places.add(new Page.Place(row + 1, ++position, box, paperOf(glyph), glyph.isMark()));
      }
    }
    return new Page(picture.name(), sheet.photo(), sheet.reduction(), places);
  }

  private Optional<Paper> asSingle(Sheet sheet, List<Glyph> glyphs) {
    if (glyphs.size() == 1) {
      // So that one character reads the same here as in scan, eval and train.
      Paper paper = sheet.paper();
      Paper.Box found = glyphs.get(0).ink().box();
      // In a tight cut-out, a stroke along the rim was taken for the desk.
      return paper
          .inkBox()
          .filter(
              box ->
                  isSame(box, found)
                      || (isSame(box, box.union(found)) && touchesRim(box, paper) && isSure(paper)))
          .map(box -> paper);
    }
    // A close-up in a broad, streaky pen falls into scraps when it is taken for a page.
    long unread = glyphs.stream().filter(glyph -> glyph.verdict().label() == null).count();
    if (unread < 3 || 3 * unread < glyphs.size()) {
      return Optional.empty();
    }
    Paper paper = sheet.paper();
    Paper.Box all =
        glyphs.stream().map(glyph -> glyph.ink().box()).reduce(Paper.Box::union).orElseThrow();
    boolean isAllOfIt =
        paper
            .inkBox()
            .filter(box -> isSame(box, all) && box.width() < 2 * box.height())
            .isPresent();
    return Optional.of(paper)
        .filter(unused -> isAllOfIt && hasLongStroke(paper, all) && isSure(paper));
  }

  // Taken for a page, one kanji can lose strokes as dirt or as the sheet's edge, or fall into rows.
  private Optional<Paper> asKanjiCloseUp(Sheet sheet, List<Glyph> glyphs) {
    if (!isForKanji || glyphs.size() > MOST_PARTS_OF_A_KANJI) {
      return Optional.empty();
    }
    Paper paper = sheet.paper();
    int frame = KanjiReader.SCANNER.cells();
    boolean isTiny = paper.width() == paper.height() && paper.width() <= frame;
    return paper
        .inkBox()
        .filter(
            box ->
                isTiny
                    || (box.width() <= WIDEST_KANJI * box.height()
                        && box.height() <= TALLEST_KANJI * box.width()
                        && hasLongStroke(paper, box)
                        && isSure(paper)))
        .map(box -> paper);
  }

  // The scanner's thick pen can melt a whole page into one sure character, but only a close-up has
  // a piece of ink that spans much of it.
  private static boolean hasLongStroke(Paper paper, Paper.Box all) {
    return Blob.piecesOf(paper).stream()
        .anyMatch(piece -> 2 * piece.box().extent() >= all.extent());
  }

  private boolean isSure(Paper paper) {
    Judge.Verdict verdict = judge.read(paper);
    return verdict.label() != null && verdict.confidence() >= SURE;
  }

  private static boolean touchesRim(Paper.Box box, Paper paper) {
    return box.left() == 0
        || box.top() == 0
        || box.right() == paper.width()
        || box.bottom() == paper.height();
  }

  // Cleaned as a sample in a file of its own would be, so that both read the same.
  private static Paper paperOf(Glyph glyph) {
    Paper paper = glyph.ink().paper();
    return glyph.isMark() ? paper : Picture.of("", "", () -> paper).paper();
  }

  private static boolean isSame(Paper.Box one, Paper.Box other) {
    int slack = 2 + (int) (SAME_BOX_SLACK * other.extent());
    Paper.Box both = one.union(other);
    return both.width() - Math.min(one.width(), other.width()) <= slack
        && both.height() - Math.min(one.height(), other.height()) <= slack;
  }

  private static final class KanjiJudge {
    private static final KanjiReader READER = KanjiReader.of(Method.TUNED);

    static Judge.Verdict read(Paper paper) {
      KanjiReading reading = READER.read(paper);
      return new Judge.Verdict(reading.label(), reading.confidence());
    }
  }
}
