package flyspot.app.internal.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.eval.Progress;
import flyspot.testing.Needs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each experiment on a small share of its samples. */
class StudyTest {
  @ParameterizedTest
  @CsvSource({
    "KATO, 200, rate, 70, rate on optdigits",
    "OGI, 23, rate among 16 classes, 80, rate on scans",
    "SHEN, 61, digits as printed, 240, the kanji is in its code's group",
    "AIZAWA, 61, characters read, 85, letters and digits read",
    "SHOJIMA, 41, mean rate, 75, rate on polygons"
  })
  void readsItsSyntheticSamplesAndTheRealOnes(
      Study study, int stride, String what, double least, String onRealData) {
    Optional<String> data = Optional.ofNullable(System.getenv("FLYSPOT_DATA"));
    Rerun rerun =
        study.rerun(new Supply(set -> data.map(at -> Needs.data(set)), stride, Progress.NONE));
    assertTrue(number(rerun, what) >= least, rows(rerun).toString());
    assertTrue(rerun.trials().get(0).samples().contains("synthetic"));
    String page = PapersPage.html(Map.of(study, rerun));
    assertEquals(2, page.split("</figcaption><svg", -1).length - 1);
    assertEquals(
        data.isPresent(), rows(rerun).stream().anyMatch(row -> row.what().equals(onRealData)));
  }

  @Test
  void ourCopyOfTable4GivesThePapersTotals() {
    assertEquals(2626, Shojima.TABLE_4.stream().mapToInt(Shojima.Line::uses).sum());
    assertEquals(96.4, Shojima.weighted(Shojima.Line::percent), 0.1);
    double mean = Shojima.TABLE_4.stream().mapToDouble(Shojima.Line::percent).average().orElse(0);
    assertEquals(82.7, mean, 0.1);
  }

  @Test
  void ourCopyOfShensLargestGroupIsWhole() {
    assertEquals(49, Shen.PRINTED_CODES.get("7377").chars().distinct().count());
  }

  @Test
  void boundOnTheInformationIsAnEntropy() {
    assertEquals(3, Aizawa.mostBits(List.of(0.125), 8), 1e-9);
    assertEquals(1.75, Aizawa.mostBits(List.of(0.5, 0.25), 4), 1e-9);
  }

  private static double number(Rerun rerun, String what) {
    Row row = rows(rerun).stream().filter(each -> each.what().equals(what)).findAny().orElseThrow();
    return Double.parseDouble(row.ours().replace("%", ""));
  }

  private static List<Row> rows(Rerun rerun) {
    return rerun.trials().stream().flatMap(trial -> trial.rows().stream()).toList();
  }
}
