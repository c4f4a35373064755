package flyspot.app.cli.scanner;

import flyspot.app.cli.Json;
import flyspot.app.cli.ScoreReport;
import flyspot.app.eval.Outcome;
import flyspot.app.eval.Score;
import flyspot.app.pages.PageReading;
import flyspot.app.pages.PageScore;
import flyspot.app.pages.PageTruth;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.internal.TextTable;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureFiles;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One page of {@code eval}, and the report on all of them.
 *
 * @param read the rows as they were read
 */
public record ScoredPage(PageTruth truth, List<String> read, PageScore score) {
  /** Reads the page that a truth names. */
  public static ScoredPage of(
      PageTruth truth, Function<Picture, PageReading> reader, Predicate<String> isKnown) {
    PageReading reading = reader.apply(picture(truth));
    return new ScoredPage(truth, reading.rows(), PageScore.of(truth.rows(), reading, isKnown));
  }

  /** The picture that a truth names. */
  public static Picture picture(PageTruth truth) {
    List<Picture> pictures = PictureFiles.read(truth.picture());
    if (pictures.size() != 1) {
      throw new BadInputException(
          truth.picture().toString(),
          "is listed in " + PageTruth.FILE + ", but is not one picture");
    }
    return pictures.get(0);
  }

  /** The usual fields for pages and single samples together, and those of the pages. */
  public static Map<String, Object> fields(List<ScoredPage> pages, List<Outcome> singles) {
    PageScore all = sum(pages, singles);
    Map<String, Object> fields = ScoreReport.fields(new Score(all.outcomes()));
    if (!pages.isEmpty()) {
      fields.putAll(
          Json.fields("rate", all.rate(), "lost", all.lost(), "inserted", all.inserted()));
      fields.put("pages", pages.stream().map(ScoredPage::ownFields).toList());
    }
    return fields;
  }

  /** The same as text, around the usual report on a score. */
  public static String text(
      List<ScoredPage> pages, List<Outcome> singles, Function<Score, String> usual) {
    PageScore all = sum(pages, singles);
    if (pages.isEmpty()) {
      return singles.isEmpty() ? "" : usual.apply(new Score(singles));
    }
    TextTable table =
        new TextTable().row("page", "rows", "found", "characters", "correct", "lost", "inserted");
    for (ScoredPage page : pages) {
      Score score = new Score(page.score.outcomes());
      table.row(
          Text.printable(page.truth.picture().toString()),
          page.truth.rows().size(),
          page.read.size(),
          score.samples(),
          score.correct(),
          page.score.lost(),
          page.score.inserted());
    }
    return Text.format(
        "%s\n%s\nOf the wrong ones, %d were lost. Less %d inserted, the rate is %.2f%%",
        table,
        usual.apply(new Score(all.outcomes())),
        all.lost(),
        all.inserted(),
        100 * all.rate());
  }

  private static PageScore sum(List<ScoredPage> pages, List<Outcome> singles) {
    return PageScore.sum(
        Stream.concat(pages.stream().map(ScoredPage::score), Stream.of(new PageScore(singles, 0)))
            .toList());
  }

  private Map<String, Object> ownFields() {
    return Json.fields(
        "file",
        truth.picture().toString(),
        "truth",
        truth.rows(),
        "read",
        read,
        "samples",
        score.outcomes().size(),
        "correct",
        new Score(score.outcomes()).correct(),
        "lost",
        score.lost(),
        "inserted",
        score.inserted(),
        "rate",
        score.rate());
  }
}
