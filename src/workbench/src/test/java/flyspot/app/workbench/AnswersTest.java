package flyspot.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import flyspot.app.figures.FigureProtocol;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.LiveTiming;
import flyspot.app.timing.TimingSettings;
import flyspot.board.Firmware;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.FigureRecognizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages' answers against the command line's, and against each other's under load. */
@ExtendWith(Client.class)
class AnswersTest {
  private static final int VISITORS = 30;

  @Test
  void theRecordedWiresTellTheSameStoryAsThePoints() {
    JsonNode setup = Client.ask("scanner/setup", Map.of());
    for (JsonNode sample : setup.get("samples")) {
      JsonNode scan =
          Client.ask(
              "scanner/scan",
              Map.of("writing", sample.get("content"), "knobs", setup.get("knobs")));
      assertEquals(sample.get("title"), scan.get("paper"));
      assertEquals(sample.get("title"), scan.get("tuned"));
      for (JsonNode point : scan.get("points")) {
        int clock = point.get("x").asInt() * scan.get("clocksPerColumn").asInt();
        clock += point.get("y").asInt();
        JsonNode signals = scan.get("signals");
        assertEquals(point.get("y"), signals.get("y").get(clock));
        assertEquals(1, signals.get(point.get("kind").asText()).get(clock + 1).asInt());
        assertEquals(point.get("h"), signals.get("h").get(clock + 1));
      }
    }
  }

  @Test
  void theSampleCircuitsAreRightAndWrongAsTheirTitlesSay() {
    List<String> verdicts = new ArrayList<>();
    JsonNode digit = Client.samples("scanner").get(8).get("content");
    for (JsonNode sample : Client.samples("circuit")) {
      JsonNode file = sample.get("content");
      String verdict = Client.ask("circuit/verify", file).get("verdict").asText();
      JsonNode read = Client.ask("circuit/read", Map.of("file", file, "writing", digit));
      boolean readsRightly = read.get("actual").equals(read.get("expected"));
      verdicts.add(verdict + (readsRightly ? " reads" : " misreads"));
    }
    // A dead reset does not show in one digit, since the drawing powers on in its reset state.
    assertEquals(
        List.of(
            "EQUIVALENT reads",
            "EQUIVALENT reads",
            "DIFFERENT reads",
            "DIFFERENT misreads",
            "DIFFERENT misreads"),
        verdicts);
  }

  @Test
  void thePenReadsEverySampleCharacter() {
    for (JsonNode sample : Client.samples("characters")) {
      JsonNode answer = Client.ask("characters/read", sample.get("content"));
      assertEquals(sample.get("title"), answer.at("/readings/characters-tuned/answer"));
    }
  }

  @Test
  void thirtyVisitorsAtOnceEachGetTheAnswerOfAFreshBoard() throws Exception {
    ExecutorService visitors = Executors.newFixedThreadPool(VISITORS);
    List<Callable<JsonNode>> drawing = new ArrayList<>();
    for (int visitor = 0; visitor < VISITORS; visitor++) {
      List<int[][]> strokes = boxOf(visitor);
      drawing.add(
          () -> {
            Client.time(Client.sketch(strokes.subList(0, 1), "tuned"));
            return Client.time(Client.sketch(strokes, "tuned"));
          });
    }
    List<Future<JsonNode>> answers = visitors.invokeAll(drawing);
    visitors.shutdown();

    FigureProtocol protocol = new FigureProtocol(FigureRecognizer.of(Method.TUNED));
    FigureTimer timer =
        new FigureTimer(Firmware.bundled("figures"), protocol, TimingSettings.DEFAULT);
    for (int visitor = 0; visitor < VISITORS; visitor++) {
      LiveTiming fresh = timer.open();
      List<FigureTiming> alone = List.of();
      for (int[][] points : boxOf(visitor)) {
        double[] places = Stream.of(points).flatMapToInt(IntStream::of).asDoubleStream().toArray();
        alone = fresh.draw(Stroke.of(places)).figures();
      }
      JsonNode figure = answers.get(visitor).get().at("/figures/0");
      assertEquals("rectangle", figure.get("label").asText());
      assertEquals(alone.get(0).cycles(), figure.get("cycles").asLong());
    }
  }

  // Several visitors begin with the same stroke, and so compete for one board.
  private static List<int[][]> boxOf(int visitor) {
    int right = 60 + 5 * (visitor % 5);
    int bottom = 45 + visitor / 5;
    return List.of(
        new int[][] {{20, 20}, {right, 20}},
        new int[][] {{right, 20}, {right, bottom}, {20, bottom}, {20, 20}});
  }
}
