package flyspot.app.pages;

import flyspot.app.kanji.KanjiReader;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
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
import java.util.function.Function;

/**
 * Cuts pictures into rows and characters. Where the shapes leave a choice, method tuned reads the
 * candidates on trial, so every method is given the same characters. It is safe to share.
 */
public final class PageCutter {
  private static final double SAME_BOX = 0.8;

  private final Function<Sheet, Paper> ink;
  private final Function<Writing, List<List<Glyph>>> layout;

  private PageCutter(Function<Sheet, Paper> ink, Function<Writing, List<List<Glyph>>> layout) {
    this.ink = ink;
    this.layout = layout;
  }

  /** For pages of a dictionary's numerals. */
  public static PageCutter forNumerals(NumeralDictionary dictionary) {
    NumeralReader reader = NumeralReader.of(dictionary, Method.TUNED);
    Judge judge =
        paper -> {
          NumeralReading reading = reader.read(paper);
          return new Judge.Verdict(reading.label(), reading.confidence());
        };
    return new PageCutter(Sheet::digitInk, writing -> DigitLayout.rows(writing, judge));
  }

  /** For pages of kanji. The bundled dictionary is loaded when a page first needs it. */
  public static PageCutter forKanji() {
    return new PageCutter(Sheet::kanjiInk, writing -> KanjiLayout.rows(writing, KanjiJudge::read));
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
    List<List<Glyph>> rows = layout.apply(writing);
    if (rows.size() == 1 && rows.get(0).size() == 1) {
      // So that one character reads the same here as in scan, eval and train.
      Paper paper = sheet.paper();
      if (paper.inkBox().filter(box -> isSame(box, rows.get(0).get(0).ink().box())).isPresent()) {
        return Page.ofOne(picture.name(), paper, sheet.photo(), sheet.reduction());
      }
    }
    List<Page.Place> places = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int position = 0;
      for (Glyph glyph : rows.get(row)) {
        Paper.Box box = Page.enlarged(glyph.ink().box(), sheet.reduction());
        places.add(new Page.Place(row + 1, ++position, box, glyph.ink().paper(), glyph.isMark()));
      }
    }
    return new Page(picture.name(), sheet.photo(), sheet.reduction(), places);
  }

  private static boolean isSame(Paper.Box one, Paper.Box other) {
    int slack = 2 + (int) ((1 - SAME_BOX) / 2 * other.extent());
    Paper.Box both = one.union(other);
    return both.width() - Math.min(one.width(), other.width()) <= slack
        && both.height() - Math.min(one.height(), other.height()) <= slack;
  }

  private static final class KanjiJudge {
    private static final KanjiReader READER = KanjiReader.of(Method.TUNED);

    static Judge.Verdict read(Paper paper) {
      KanjiReading reading = READER.read(paper);
      return new Judge.Verdict(
          reading.label(),
          reading.candidates().isEmpty() ? 0 : Math.pow(reading.candidates().get(0).score(), 3));
    }
  }
}
