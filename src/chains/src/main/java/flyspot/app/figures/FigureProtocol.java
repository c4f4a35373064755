package flyspot.app.figures;

import flyspot.app.figures.internal.reports.ReportFeed;
import flyspot.app.figures.internal.reports.WrittenAnswers;
import flyspot.app.figures.internal.text.ReadingText;
import flyspot.app.timing.Protocol;
import flyspot.app.timing.internal.bench.ImageReference;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.Firmware;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Answer.Finished;
import flyspot.recognizers.figures.Answer.Found;
import flyspot.recognizers.figures.Answer.Part;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Sketch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sets the figure firmware up as a given Java recognizer, and reads what it writes. Firmware of
 * version 1 answers differently, so it is compared with the image that was released with it.
 */
public final class FigureProtocol implements Protocol {
  private static final String FIRST_IMAGE = "figures-1.elf";
  private static final long MOST_START_UP_CYCLES = 20_000_000;
  private static final long PROBE_CYCLES = 100_000;

  private final FigureRecognizer recognizer;
  private final byte[] tables;

  /** With its tables, if this is version 1. */
  private final @Nullable Firmware firstImage;

  public FigureProtocol(FigureRecognizer recognizer) {
    this(recognizer, recognizer.tableImage(), null);
  }

  private FigureProtocol(
      FigureRecognizer recognizer, byte[] tables, @Nullable Firmware firstImage) {
    this.recognizer = recognizer;
    this.tables = tables;
    this.firstImage = firstImage;
  }

  /** Firmware exits at once if its tables are of another version, so a short run tells. */
  @Override
  public Protocol suitedTo(Firmware firmware) {
    if (!startUp(firmware, tables).ending().map(end -> end.exitCode().isPresent()).orElse(false)) {
      return this;
    }
    byte[] first = recognizer.tableImage(1);
    return startUp(firmware, first).ending().isPresent()
        ? this
        : new FigureProtocol(recognizer, first, readFirstImage().withTables(first));
  }

  @Override
  public String referenceName() {
    return firstImage == null ? JAVA : FIRST_IMAGE;
  }

  @Override
  public byte[] tables() {
    return tables.clone();
  }

  @Override
  public Reference reference() {
    Sketch sketch = recognizer.newSketch();
    ReportFeed feed = new ReportFeed(sketch);
    Reference image = firstImage == null ? null : new ImageReference(firstImage, this);
    return new Reference() {
      @Override
      public List<ResultRecord> accept(byte[] tabletBytes) {
        int before = sketch.answers().size();
        feed.accept(tabletBytes);
        return image != null
            ? image.accept(tabletBytes)
            : sketch.answers().stream().skip(before).map(AnswerRecords::encode).toList();
      }

      @Override
      public long tries() {
        return sketch.tries();
      }

      @Override
      public Set<Integer> connectorHeads(Ink decoded) {
        return image != null ? image.connectorHeads(decoded) : heads(sketch.answers(), decoded);
      }
    };
  }

  @Override
  public Set<Integer> connectorHeads(List<ResultRecord> records, Ink decoded) {
    return heads(WrittenAnswers.of(records, recognizer.dictionary(), decoded), decoded);
  }

  @Override
  public boolean isWellFormed(ResultRecord record) {
    return AnswerRecords.decode(record, recognizer.dictionary())
        .map(answer -> WrittenAnswers.hasSoundParts(answer, Integer.MAX_VALUE))
        .orElse(!AnswerRecords.isOfKnownKind(record));
  }

  @Override
  public boolean isLast(ResultRecord record) {
    return AnswerRecords.decode(record, recognizer.dictionary()).orElse(null) instanceof Finished;
  }

  @Override
  public Meaning meaning(ResultRecord record) {
    return AnswerRecords.decode(record, recognizer.dictionary())
        .map(this::meaning)
        .orElseGet(() -> new Other(Text.format("kind %d: %s", record.kind(), record.words())));
  }

  private Set<Integer> heads(List<flyspot.recognizers.figures.Answer> answers, Ink decoded) {
    List<Figure> kept = recognizer.cleanCopy(answers, decoded).figures();
    return flyspot.recognizers.figures.Answer.standing(answers).stream()
        .filter(found -> kept.stream().noneMatch(figure -> isMadeFrom(figure, found)))
        .map(Found::id)
        .collect(Collectors.toSet());
  }

  /**
   * The clean copy adds and takes ink, but a figure's begins with a piece of its matched outline.
   */
  private static boolean isMadeFrom(Figure figure, Found found) {
    return figure.ink().stream()
        .limit(1)
        .anyMatch(
            first ->
                found.parts().stream()
                    .filter(Part::outline)
                    .map(Part::span)
                    .anyMatch(
                        span ->
                            span.stroke() == first.stroke()
                                && span.from() <= first.from()
                                && first.to() <= span.to()));
  }

  /** A board that has run until a little after the opening of its serial port. */
  private static Board startUp(Firmware firmware, byte[] tables) {
    Board board = new Board(firmware.withTables(tables), BoardSettings.DEFAULT);
    while (board.serialOpenedCycle().isEmpty()
        && board.ending().isEmpty()
        && !board.isAsleep()
        && board.cycles() < MOST_START_UP_CYCLES) {
      board.runUntil(board.cycles() + PROBE_CYCLES);
    }
    board.runUntil(board.cycles() + PROBE_CYCLES);
    return board;
  }

  private static Firmware readFirstImage() {
    try (InputStream in = FigureProtocol.class.getResourceAsStream(FIRST_IMAGE)) {
      return Firmware.of(FIRST_IMAGE, Objects.requireNonNull(in, FIRST_IMAGE).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // Protocol.Answer hides the recognizer's type of that name.
  private Meaning meaning(flyspot.recognizers.figures.Answer answer) {
    String text = new ReadingText(recognizer).describe(answer);
    if (answer instanceof Found found) {
      String label = recognizer.dictionary().entries().get(found.match().entry()).label();
      return new Answer(found.id(), label, found.lastStroke(), text);
    } else if (answer instanceof flyspot.recognizers.figures.Answer.Withdrawn withdrawn) {
      return new Withdrawal(withdrawn.id(), text);
    }
    return answer instanceof flyspot.recognizers.figures.Answer.Full
        ? new BufferFull(text)
        : new Other(text);
  }
}
