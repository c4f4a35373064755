package flyspot.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.numerals.SyntheticDigits;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.XmlElement;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageCommandsTest {
  @TempDir private Path folder;

  private static Path picture(String name) {
    return Needs.projectFile("src/app/src/test/resources/flyspot/app/cli/pages/" + name + ".jpg");
  }

  private static String rows(Cli run) {
    Map<Integer, String> rows = new TreeMap<>();
    run.json()
        .get("results")
        .forEach(
            result ->
                rows.merge(
                    result.get("row").asInt(), result.get("label").asText("?"), String::concat));
    return String.join("/", rows.values());
  }

  @ParameterizedTest
  @CsvSource({
    "numerals,small-zeros,580006",
    "numerals,small-digit-dropped,89524",
    "numerals,two-rows,2580/3697",
    "numerals,ruled,2580369",
    "numerals,squared,2580369",
    "numerals,underlined,2580369",
    "numerals,touching,2580",
    "numerals,decimal,340?56",
    "numerals,minus,?1",
    "numerals,column-of-decimals,3?14/0?5/?27?5/1?1/?5",
    "numerals,pencil-beside-pen,2580/369/4725",
    "numerals,pencil-on-form,2580/3697",
    "numerals,blank-ruled,?",
    "numerals,letters,??",
    "numerals,scribble,?",
    "kanji,kanji-ruled,本",
    "kanji,kanji-squared,本",
    "kanji,kanji-word,日本"
  })
  void readsThePage(String task, String name, String expected) {
    assertEquals(expected, rows(Cli.run("read", task, picture(name), "--json")));
  }

  @Test
  void aPointIsARejectForTheTreeAndOnTheBoardToo() {
    assertEquals(
        '?',
        rows(Cli.run("read", "numerals", picture("decimal"), "--method", "paper", "--json"))
            .charAt(3));
    assertEquals(
        "340?56", rows(Cli.run("read", "numerals", picture("decimal"), "--board", "--json")));
  }

  @Test
  void cornersGiveAListForEachKanji() {
    JsonNode results =
        Cli.run("read", "corners", picture("kanji-word"), "--json").json().get("results");
    assertEquals(2, results.size());
    assertTrue(results.at("/0/candidates").toString().contains("日"));
    assertTrue(results.at("/1/candidates").toString().contains("本"));
  }

  @Test
  void textHasALineAndThePictureABoxForEach() throws IOException {
    Path svg = folder.resolve("page.svg");
    Path page = picture("two-rows");
    assertEquals(
        List.of(page + ": 2580", page + ": 3697"),
        Cli.run("read", "numerals", page, "--svg", svg).out().lines().toList());
    XmlElement drawing = XmlElement.parse("svg", Files.readString(svg));
    assertEquals(1, drawing.children("image").size());
    assertEquals(1 + 8, drawing.children("rect").size());
  }

  @Test
  void boxesAreInThePixelsOfALargeFile() {
    Paper row = SyntheticDigits.row("25");
    Path file = folder.resolve("large.png");
    OutputFiles.write(
        file,
        PictureEncoder.png(
            Paper.of(2000, 1200, (x, y) -> row.densityAt((x - 1000) / 2.0, (y - 800) / 2.0))));
    JsonNode five = Cli.run("read", "numerals", file, "--json").json().at("/results/1");
    Paper.Box written = SyntheticDigits.neat(5).inkBox().orElseThrow();
    assertEquals(1200 + 2 * written.left(), five.at("/box/left").asInt(), 4);
    assertEquals(800 + 2 * written.top(), five.at("/box/top").asInt(), 4);
    assertEquals(2 * written.height(), five.at("/box/height").asInt(), 6);
    assertTrue(five.get("confidence").asDouble() > 0.8);
  }

  @Test
  void evalCountsChangesLossesAndInsertions() throws IOException {
    Files.copy(picture("two-rows"), folder.resolve("a.jpg"));
    Files.copy(picture("decimal"), folder.resolve("b.jpg"));
    Files.copy(picture("ruled"), folder.resolve("c.jpg"));
    Files.writeString(
        folder.resolve("truth.tsv"),
        "\uFEFFfile\trows\r\na.jpg\t25 80/36977\r\n\r\nb.jpg\t\"340.56\"\r\nc.jpg\t580361\r\n");
    JsonNode score = Cli.run("eval", "numerals", folder, "--json").json();
    assertEquals(
        List.of(21, 19, 1, 1),
        Stream.of("samples", "correct", "lost", "inserted")
            .map(field -> score.get(field).asInt())
            .toList());
    assertEquals(18 / 21.0, score.get("rate").asDouble(), 1e-3);
    assertEquals(
        6,
        Cli.run("eval", "numerals", folder.resolve("b.jpg"), "--json")
            .json()
            .get("correct")
            .asInt());
  }

  @ParameterizedTest
  @CsvSource({"kanji", "corners"})
  void evalScoresPagesOfKanji(String task) throws IOException {
    Files.copy(picture("kanji-word"), folder.resolve("a.jpg"));
    Files.copy(picture("kanji-word"), folder.resolve("b.jpg"));
    Files.copy(picture("kanji-ruled"), folder.resolve("c.jpg"));
    Files.writeString(folder.resolve("truth.tsv"), "a.jpg\t日本語\nb.jpg\t本\nc.jpg\t議\n");
    JsonNode score = Cli.run("eval", task, folder, "--json").json();
    assertEquals(
        List.of(5, 3, 1, 1),
        Stream.of("samples", "correct", "lost", "inserted")
            .map(field -> score.get(field).asInt())
            .toList());
  }

  @Test
  void aCornerListIsRightWhereverItHasTheKanji() throws IOException {
    Path page = Files.copy(picture("kanji-word"), folder.resolve("a.jpg"));
    String second =
        Cli.run("read", "corners", page, "--json").json().at("/results/1/candidates/1").asText();
    Files.writeString(folder.resolve("truth.tsv"), "a.jpg\t日" + second);
    JsonNode score = Cli.run("eval", "corners", page, "--json").json();
    assertEquals(2, score.get("correct").asInt());
    assertEquals(2, score.at("/stages/2/kept").asInt());
    assertTrue(score.at("/stages/2/first").asInt() < 2);
  }

  @Test
  void aFaultyTruthNamesItsLine() throws IOException {
    Files.writeString(folder.resolve("truth.tsv"), "a.jpg\t1\nb.jpg 12\n");
    Cli run = Cli.run("eval", "numerals", folder);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("truth.tsv: line 2: "), run.err());
  }

  @Test
  void readsTheRealPages() {
    JsonNode score = Cli.run("eval", "numerals", Needs.data("numerals/pages"), "--json").json();
    assertEquals(251, score.get("samples").asInt());
    assertTrue(score.get("rate").asDouble() >= 0.97, score::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "scans/U+6BCD/51.jpg,母",
    "scans/U+8033/11.jpg,耳",
    "scans/U+897F/31.jpg,西",
    "small/U+4E09/59.jpg,三",
    "small/U+516B/91.jpg,八"
  })
  void aCloseUpOfOneKanjiStaysWhole(String file, String kanji) {
    assertEquals(kanji, rows(Cli.run("read", "kanji", Needs.data("kanji/" + file), "--json")));
  }

  @Test
  void mostSmallKanjiAreRejectedAsNumerals() {
    JsonNode score = Cli.run("eval", "numerals", Needs.data("kanji/small"), "--json").json();
    assertTrue(
        score.get("rejected").asInt() >= 0.75 * score.get("samples").asInt(), score::toString);
  }
}
