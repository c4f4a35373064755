package flyspot.app.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.kanji.KanjiSample;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.scanner.picture.PictureFiles;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageCutterTest {
  private static final NumeralReader READER =
      NumeralReader.of(NumeralDictionary.bundled(), Method.TUNED);
  private static final List<KanjiSample> DIGITS =
      SyntheticDigits.allForms(2).stream().map(KanjiSample::of).toList();

  private static Picture png(Paper paper) {
    return PictureFiles.read("page", PictureEncoder.png(paper)).get(0);
  }

  private static PageScore scoreOfPhoto(int seed) {
    SyntheticSheet sheet = SyntheticPages.sheet(seed, DIGITS);
    Picture photo = PictureFiles.read("photo", new SyntheticPhoto(sheet, seed).jpeg()).get(0);
    return PageScore.of(sheet.rows, READER.readPage(photo), label -> label.matches("\\d"));
  }

  @Test
  void syntheticPhotosOfEveryKindAreRead() {
    List<PageScore> scores =
        IntStream.rangeClosed(1, 14).mapToObj(PageCutterTest::scoreOfPhoto).toList();
    double rate = PageScore.sum(scores).rate();
    assertTrue(rate >= 0.95, "rate " + rate);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({"121, a shadow makes the sheet as dark", "413, the sheet cuts the desk in two"})
  void aGrainedDeskIsNoWriting(int seed, String difficulty) {
    assertTrue(scoreOfPhoto(seed).inserted() <= 2, difficulty);
  }

  @Test
  void aDigitInTwoHalvesIsOneDigit() {
    Paper eight = SyntheticDigits.neat(8);
    assertEquals(
        "8", READER.text(png(Paper.of(100, 100, (x, y) -> y / 3 == 21 ? 0 : eight.density(x, y)))));
  }

  @Test
  void aColonIsNoOne() {
    Paper hours = SyntheticDigits.row("23");
    Paper minutes = SyntheticDigits.row("45");
    Paper time =
        Paper.of(
            600,
            300,
            (x, y) ->
                Math.hypot(x - 300, Math.abs(y - 150) - 18) < 5
                    ? 1
                    : hours.density(x - 90, y - 100) + minutes.density(x - 310, y - 100));
    assertEquals(List.of("23?45"), READER.readPage(png(time)).rows());
  }

  @ParameterizedTest
  @CsvSource({"0.4, 55, 23?45", "0.9, 36, 23?45", "0.1, 55, 23145", "0.4, 36, 23145"})
  void aStrokeIsASlashIfItLeansAndIsTallOrLeansFar(double lean, int halfHeight, String expected) {
    Paper left = SyntheticDigits.row("23");
    Paper right = SyntheticDigits.row("45");
    Paper date =
        Paper.of(
            700,
            300,
            (x, y) ->
                Math.abs(y - 150) < halfHeight && Math.abs(x - 330 + lean * (y - 150)) < 4
                    ? 1
                    : left.density(x - 90, y - 100) + right.density(x - 370, y - 100));
    assertEquals(List.of(expected), READER.readPage(png(date)).rows());
  }

  @Test
  void twoStrokesThatLeanTogetherAreNoEleven() {
    Paper roof =
        Paper.of(
            400,
            300,
            (x, y) ->
                Math.abs(y - 150) < 45 && Math.abs(Math.abs(x - 200) - 35 - 0.4 * (y - 150)) < 4
                    ? 1
                    : 0);
    assertEquals(List.of("?"), READER.readPage(png(roof)).rows());
  }

  @Test
  void chalkOnABoardIsRead() {
    Paper row = SyntheticDigits.row("4071");
    assertEquals(
        "4071",
        READER.text(
            png(Paper.of(600, 300, (x, y) -> 0.8f - 0.6f * row.density(x - 100, y - 100)))));
  }

  @Test
  void theBarsOfSanAreOneKanjiAndNoRuling() {
    Paper three =
        Paper.of(300, 200, (x, y) -> y % 95 < 6 && (y > 150 || Math.abs(x - 150) < 100) ? 0.9f : 0);
    List<Page.Place> places = PageCutter.forKanji().cut(png(three)).places();
    assertEquals(
        List.of(new Paper.Box(0, 0, 300, 196)), places.stream().map(Page.Place::box).toList());
  }

  @Test
  void aPictureOfCountlessPiecesIsRefused() {
    Picture dashes = png(Paper.of(1200, 1200, (x, y) -> x % 12 < 2 && y % 16 < 9 ? 1 : 0));
    String message =
        assertThrows(BadInputException.class, () -> READER.readPage(dashes)).getMessage();
    assertTrue(String.valueOf(message).contains("5000 separate pieces"), message);
  }
}
