package flyspot.app.figures;

import flyspot.app.figures.internal.reports.ReportFeed;
import flyspot.app.figures.internal.text.ReadingText;
import flyspot.app.timing.Protocol;
import flyspot.board.ResultRecord;
import flyspot.kernel.Ink;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Answer.Found;
import flyspot.recognizers.figures.Answer.Part;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.InkSpan;
import flyspot.recognizers.figures.Sketch;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets the figure firmware up as a given Java recognizer, and reads what it writes. */
public final class FigureProtocol implements Protocol {
  private final FigureRecognizer recognizer;
  private final byte[] tables;

  public FigureProtocol(FigureRecognizer recognizer) {
    this.recognizer = recognizer;
    this.tables = recognizer.tableImage();
  }

  @Override
  public byte[] tables() {
    return tables.clone();
  }

  @Override
  public Reference reference() {
    Sketch sketch = recognizer.newSketch();
    ReportFeed feed = new ReportFeed(sketch);
    return new Reference() {
      @Override
      public List<ResultRecord> accept(byte[] tabletBytes) {
        int before = sketch.answers().size();
        feed.accept(tabletBytes);
        return sketch.answers().stream().skip(before).map(AnswerRecords::encode).toList();
      }

      @Override
      public long tries() {
        return sketch.tries();
      }

      @Override
      public Set<Integer> connectorHeads(Ink decoded) {
        Set<List<InkSpan>> kept =
            recognizer.cleanCopy(sketch.answers(), decoded).figures().stream()
                .map(Figure::ink)
                .collect(Collectors.toSet());
        return flyspot.recognizers.figures.Answer.standing(sketch.answers()).stream()
            .filter(found -> !kept.contains(found.parts().stream().map(Part::span).toList()))
            .map(Found::id)
            .collect(Collectors.toSet());
      }
    };
  }

  @Override
  public Meaning meaning(ResultRecord record) {
    return AnswerRecords.decode(record, recognizer.dictionary())
        .map(this::meaning)
        .orElseGet(() -> new Other(Text.format("kind %d: %s", record.kind(), record.words())));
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
