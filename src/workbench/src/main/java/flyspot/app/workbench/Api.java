package flyspot.app.workbench;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import flyspot.app.workbench.http.Admission;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.app.workbench.http.Reply;
import flyspot.app.workbench.pages.Sheet;
import flyspot.app.workbench.pages.Writing;
import flyspot.app.workbench.pages.board.BoardPage;
import flyspot.app.workbench.pages.characters.CharactersPage;
import flyspot.app.workbench.pages.circuit.CircuitPage;
import flyspot.app.workbench.pages.circuit.Inspections;
import flyspot.app.workbench.pages.circuit.Task;
import flyspot.app.workbench.pages.figures.FiguresPage;
import flyspot.app.workbench.pages.figures.InkImport;
import flyspot.app.workbench.pages.figures.LiveBoards;
import flyspot.app.workbench.pages.labs.LabsPage;
import flyspot.app.workbench.pages.scanner.ScannerPage;
import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the pages may ask: a name, a JSON request, and a JSON answer. */
final class Api {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int WARM_UP_ROUNDS = 3;

  // In separate queues, so that a long proof or a large photo does not hold up anybody's pen.
  private final Admission quick = new Admission(2 * CORES, PATIENCE);
  private final Admission board = new Admission(2 * CORES, PATIENCE);
  private final Admission slow = new Admission(CORES, PATIENCE);
  private final Admission replays = new Admission(Math.min(CORES, 4), PATIENCE);
  private final Admission probes = new Admission(CORES, PATIENCE);
  private final Admission searches = new Admission(Math.max(1, CORES / 2), PATIENCE);
  private final Admission large = new Admission(1, PATIENCE);
  private final Admission marking = new Admission(Math.max(1, CORES / 2), PATIENCE);

  private final ScannerPage scanner = new ScannerPage();
  private final CircuitPage circuit = new CircuitPage(scanner);
  private final boolean givesAnswers;
  private final Inspections inspections = new Inspections();
  private final FiguresPage figures = new FiguresPage();
  private final LiveBoards boards = new LiveBoards(figures::reader);
  private final BoardPage processor = new BoardPage(boards, figures);
  private final CharactersPage characters = new CharactersPage();
  private final LabsPage labs = new LabsPage();

  private final Map<String, Call<?>> calls =
      Map.ofEntries(
          call("picture", large, Sheet.Request.class, Sheet::of),
          call("scanner/setup", quick, Nothing.class, nothing -> scanner.setup()),
          call("scanner/scan", quick, ScannerPage.Request.class, scanner::scan),
          call("circuit/setup", quick, Nothing.class, nothing -> circuitSetup()),
          call("circuit/verify", slow, Attachment.class, circuit::verify),
          call("circuit/read", slow, CircuitPage.Request.class, circuit::read),
          call("circuit/check", slow, Task.class, inspections::check),
          call("circuit/draw", probes, Inspections.Named.class, inspections::draw),
          call("circuit/probe", probes, Inspections.Probing.class, inspections::probe),
          call("circuit/repairs", searches, Task.class, this::repairs),
          call("figures/setup", quick, Nothing.class, nothing -> figures.setup()),
          call("figures/read", quick, FiguresPage.Request.class, figures::read),
          call("figures/time", board, LiveBoards.Request.class, boards::time),
          call("figures/load", large, Attachment.class, InkImport::of),
          call("figures/export", large, FiguresPage.Export.class, figures::export),
          call("board/open", replays, BoardPage.Open.class, processor::open),
          call("board/look", replays, BoardPage.Look.class, processor::look),
          call("board/find", replays, BoardPage.Find.class, processor::find),
          call("characters/setup", quick, Nothing.class, nothing -> characters.setup()),
          call("characters/read", quick, Writing.class, characters::read),
          call("labs/setup", quick, Nothing.class, nothing -> labs.setup()),
          call("labs/open", slow, LabsPage.Choice.class, labs::open),
          call("labs/own-task", slow, LabsPage.OwnTask.class, labs::ownTask),
          call("labs/starter", slow, LabsPage.Choice.class, labs::starter),
          call("labs/check", marking, LabsPage.Work.class, labs::check));

  private record Nothing() {}

  private record Problem(String problem) {}

  private record Call<R>(Admission queue, Class<R> request, Function<R, Object> work) {
    // A fault in a visitor's file or drawing is an answer like any other, not a failed request.
    Object answer(byte[] body) {
      try {
        return work.apply(parse(body, request));
      } catch (BadInputException fault) {
        return new Problem(String.valueOf(fault.getMessage()));
      }
    }
  }

  Api(boolean givesAnswers) {
    this.givesAnswers = givesAnswers;
  }

  Reply call(String name, byte[] body) throws IOException {
    Call<?> call = named(name);
    byte[] answer = call.queue.run(() -> JSON.writeValueAsBytes(call.answer(body)));
    return new Reply(Reply.OK, "application/json", answer);
  }

  void warmUp() {
    List<Map.Entry<String, ?>> examples = new ArrayList<>();
    Stream.of(scanner, circuit, inspections, figures, processor, characters)
        .forEach(page -> examples.addAll(page.examples()));
    for (int i = 0;
        i < WARM_UP_ROUNDS * examples.size() && !Thread.currentThread().isInterrupted();
        i++) {
      Map.Entry<String, ?> example = examples.get(i % examples.size());
      try {
        Object answer = named(example.getKey()).answer(JSON.writeValueAsBytes(example.getValue()));
        JSON.writeValue(OutputStream.nullOutputStream(), answer);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private CircuitPage.Setup circuitSetup() {
    return givesAnswers ? circuit.setup() : circuit.setupWithoutAnswers();
  }

  private Object repairs(Task task) {
    if (!givesAnswers) {
      throw new Refusal(Refusal.FORBIDDEN, "the teacher has turned the search for repairs off");
    }
    return inspections.repairs(task);
  }

  private Call<?> named(String name) {
    Call<?> call = calls.get(name);
    if (call == null) {
      throw new Refusal(Refusal.NOT_FOUND, "no such call");
    }
    return call;
  }

  private static <R> Map.Entry<String, Call<?>> call(
      String name, Admission queue, Class<R> request, Function<R, Object> work) {
    return Map.entry(name, new Call<>(queue, request, work));
  }

  private static <R> R parse(byte[] body, Class<R> type) {
    try {
      return Optional.ofNullable(JSON.readValue(body, type)).orElseThrow(IOException::new);
    } catch (IOException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "the request is not what this call takes");
    }
  }
}
