package flyspot.app.labs.internal.course.kanji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.kanji.internal.scanning.Papers;
import flyspot.app.labs.Mark;
import flyspot.app.labs.internal.course.Work;
import flyspot.app.labs.internal.course.primitives.SyntheticWriter;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.tablet.files.InkFiles;
import flyspot.tablet.files.InkSample;
import flyspot.testing.Needs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KanjiLabTest {
  private final Work work = new Work("7-kanji");
  private final List<InkSample> examples =
      InkFiles.read(Needs.projectFile("labs/7-kanji/starter/example.ndjson"));

  private static byte[] png(Ink ink) {
    return PictureEncoder.png(Papers.of(ink));
  }

  private byte[] serve(int writer) {
    return png(new SyntheticWriter(writer, 1.2).copy(examples).get(0).ink());
  }

  @Test
  void examplesShowTheWantedKanji() {
    assertEquals(HandwrittenKanji.WANTED, examples.stream().map(InkSample::label).toList());
  }

  @Test
  void picturesCountUpToThreeOfEachKanji() {
    work.with("mine/仕/1.png", serve(1)).with("lab 7/mine/u+4ed5/IMG 2.PNG", serve(2));
    assertEquals(4, work.mark().score());
    work.with("mine/仕/3.png", serve(3)).with("mine/仕/4.png", serve(4));
    assertEquals(6, work.mark().score());
  }

  @Test
  void oneSheetGivesAllSamplesButARowThatIsShort() {
    List<Paper> written =
        IntStream.range(1, 4)
            .boxed()
            .flatMap(writer -> new SyntheticWriter(writer, 1.2).copy(examples).stream())
            .map(sample -> Papers.of(sample.ink()))
            .limit(23)
            .toList();
    int cell = 240;
    Paper sheet =
        Paper.of(
            8 * cell,
            3 * cell,
            (x, y) -> {
              int place = y / cell * 8 + x / cell;
              return place < written.size()
                  ? written.get(place).density(x % cell - 24, y % cell - 24)
                  : 0;
            });
    Mark mark = work.with("mine.png", PictureEncoder.png(sheet)).mark();
    assertEquals(2 * 16, mark.score(), mark.text());
    assertTrue(mark.feedback().contains("row 3: left out, since it has 7"), mark.feedback());
  }

  @Test
  void copiesScribblesAndBrokenFilesCostOnlyThemselves() {
    Mark mark =
        work.with("mine/仕/1.png", serve(1))
            .with("mine/仕/2.png", serve(1))
            .with("mine/仕/3.png", png(examples.get(0).ink()))
            .with("mine/国/1.png", png(Ink.of(Stroke.of(0, 0, 50, 90, 100, 0))))
            .with("mine/国/2.png", "not a picture")
            .with("mine/国/3.png", png(Ink.of()))
            .with("mine.ndjson", "{")
            .mark();
    assertEquals(2, mark.score(), mark.text());
    assertEquals(6, mark.feedback().lines().count(), mark.feedback());
  }

  @Test
  void zerosForNoSamplesEarnNothing() {
    work.with("answers.txt", "structure-right: 0\ncorners-right: 0\nsteady-kanji: 0");
    assertEquals(0, work.mark().score());
  }

  @Test
  void floodOfSamplesIsCutOff() {
    String line = "{\"word\":\"仕\",\"drawing\":[[[0,90],[0,90]]]}\n";
    Mark mark = work.with("mine.ndjson", line.repeat(10_000)).mark();
    assertEquals(0, mark.score());
    assertTrue(mark.feedback().startsWith("Only the first 48 of 10000"), mark.feedback());
  }
}
