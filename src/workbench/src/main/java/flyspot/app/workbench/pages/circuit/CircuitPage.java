package flyspot.app.workbench.pages.circuit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.numerals.DrawnDetector;
import flyspot.app.numerals.NumeralReader;
import flyspot.app.numerals.NumeralReading;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Deadline;
import flyspot.app.workbench.pages.Examples;
import flyspot.app.workbench.pages.MarkedPoint;
import flyspot.app.workbench.pages.Sample;
import flyspot.app.workbench.pages.Writing;
import flyspot.app.workbench.pages.scanner.ScannerPage;
import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.scanner.Paper;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.SequentialCircuit;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.Verdict;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.finding.Kind;
import flyspot.verifier.internal.inspect.Inquiry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proves a visitor's Logisim drawing, and reads a digit with it in the detector's place. */
public final class CircuitPage implements Examples {
  private static final StateTable TABLE = StateTable.extremalDetector();
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);
  private static final int MOST_STATES = 20_000;
  private static final long MOST_WORK = 200_000_000;
  private static final int MOST_CLOCKS_SHOWN = 200;

  // A stranger's file never goes to Logisim, which would run inside the server without a limit.
  private static final VerifyOptions OPTIONS =
      VerifyOptions.BUILTIN.withLimits(MOST_STATES, TIME_LIMIT).withMaxWork(MOST_WORK);

  private final ScannerPage scanner;
  private final Setup setup;

  /** What the page needs at its start. */
  public record Setup(
      List<Sample<Attachment>> samples,
      List<Sample<Writing>> digits,
      String diagram,
      List<Sample<Task>> tasks,
      boolean offersRepairs) {}

  /** A verdict. The fault is null unless the drawing differs. */
  public record Proof(
      Verdict verdict,
      String summary,
      String circuit,
      Map<String, Verdict> outputs,
      List<String> notes,
      @Nullable Fault fault) {}

  /**
   * The end of a counterexample.
   *
   * @param skipped the clocks before those listed
   * @param files the whole of it for other tools
   * @param advice what a failed reset or clock check means
   * @param warnings why Logisim-evolution may not run the test vector
   */
  public record Fault(
      List<String> outputs,
      int skipped,
      List<Clock> clocks,
      List<Sample<Attachment>> files,
      CheckKind check,
      String advice,
      List<String> warnings) {}

  /** One clock, or one step of the clock check; {@code next} is the table's state after it. */
  public record Clock(
      String state,
      String next,
      String inputs,
      String expected,
      String actual,
      boolean reset,
      boolean clockHigh) {}

  /** A drawing, and the digit to read with it. */
  public record Request(
      Attachment file, Writing writing, @JsonSetter(nulls = Nulls.SET) @Nullable Choices choices) {}

  /** A digit as one detector saw it. */
  public record Reading(List<MarkedPoint> points, @Nullable String paper, @Nullable String tuned) {}

  /** Without an actual reading, the trouble says why the circuit gave none. */
  public record Comparison(
      List<String> rows, Reading expected, @Nullable Reading actual, String trouble) {}

  public CircuitPage(ScannerPage scanner) {
    this.scanner = scanner;
    setup =
        new Setup(
            CircuitSamples.all(),
            scanner.setup().samples(),
            scanner.setup().diagram(),
            CircuitSamples.tasks(),
            true);
  }

  public Setup setup() {
    return setup;
  }

  /** Every usual sample is right, or one slip away from it, so none of them is left. */
  public Setup setupWithoutAnswers() {
    Sample<Attachment> blank = CircuitSamples.starter();
    Sample<Task> task = new Sample<>(blank.title(), Task.of(blank.content(), Task.DETECTOR));
    return new Setup(List.of(blank), setup.digits, setup.diagram, List.of(task), false);
  }

  public Proof verify(Attachment file) {
    return proof(new Inquiry(drawing(file), Specification.of(TABLE), OPTIONS), Optional.of(TABLE));
  }

  /** Without a table, the clocks have no states. */
  static Proof proof(Inquiry inquiry, Optional<StateTable> table) {
    Verification result = inquiry.verification();
    // The advice is about a rule, and would lead away from a reference that breaks it.
    boolean advises =
        inquiry.findings().stream()
            .noneMatch(
                note ->
                    note.kind() == Kind.REFERENCE_BREAKS_RESET_RULE
                        || note.kind() == Kind.REFERENCE_BREAKS_CLOCK_RULE);
    return new Proof(
        result.verdict(),
        result.summary(),
        result.circuit(),
        result.outputs(),
        result.notes(),
        result.counterexample().map(found -> fault(found, table, advises)).orElse(null));
  }

  public Comparison read(Request request) {
    Paper paper = request.writing.paper();
    NumeralReading byTable = scanner.paperReader().read(paper);
    NumeralReading tunedByTable = scanner.tunedReader().read(paper);
    List<String> rows = byTable.frames().get(0).cells().rows();
    Deadline deadline = new Deadline(TIME_LIMIT, request.file.name() + ": reading a digit");
    Choices choices = Objects.requireNonNullElse(request.choices, Choices.NONE);
    try (DrawnDetector detector =
        new DrawnDetector(drawing(request.file), choices.addTo(OPTIONS))) {
      SequentialCircuit circuit =
          (previous, current) -> {
            deadline.check();
            return detector.clock(previous, current);
          };
      NumeralReading byDrawing = readWith(circuit, scanner.paperReader(), paper);
      detector.reset();
      NumeralReading tuned = readWith(circuit, scanner.tunedReader(), paper);
      return new Comparison(
          rows, reading(byTable, byDrawing, tunedByTable), reading(byDrawing, byTable, tuned), "");
    } catch (BadInputException fault) {
      String trouble = String.valueOf(fault.getMessage());
      return new Comparison(rows, reading(byTable, byTable, tunedByTable), null, trouble);
    }
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    Attachment file = setup.samples.get(setup.samples.size() - 1).content();
    return List.of(
        Map.entry("circuit/verify", file),
        Map.entry("circuit/read", new Request(file, setup.digits.get(8).content(), null)));
  }

  private static Drawing drawing(Attachment file) {
    return Drawing.of(file.name(), file.bytes());
  }

  private static NumeralReading readWith(
      SequentialCircuit circuit, NumeralReader reader, Paper paper) {
    return reader.read(ScannerUnit.of(paper, reader.settings(), circuit));
  }

  private static Reading reading(NumeralReading paper, NumeralReading other, NumeralReading tuned) {
    return new Reading(
        MarkedPoint.of(paper.frames().get(0), other.frames().get(0), 0),
        paper.label(),
        tuned.label());
  }

  private static Fault fault(Counterexample found, Optional<StateTable> table, boolean advises) {
    int skipped = Math.max(0, found.clocks().size() - MOST_CLOCKS_SHOWN);
    return new Fault(
        found.outputs(),
        skipped,
        IntStream.range(skipped, found.clocks().size())
            .mapToObj(i -> clock(found, i, table))
            .toList(),
        List.of(
            new Sample<>("Waveforms (VCD)", Attachment.of("counterexample.vcd", found.toVcd())),
            new Sample<>(
                "Logisim test vector", Attachment.of("counterexample.txt", found.toTestVector()))),
        found.check(),
        advises ? found.advice() : "",
        found.vectorWarnings());
  }

  private static Clock clock(Counterexample found, int index, Optional<StateTable> table) {
    Counterexample.Clock clock = found.clocks().get(index);
    String next =
        table
            .filter(known -> known.states().contains(clock.state()))
            .flatMap(known -> known.step(clock.state(), Long.parseLong("0" + clock.inputs(), 2)))
            .map(StateTable.Step::next)
            .orElse("");
    if (found.check() != CheckKind.TABLE && index + 1 < found.clocks().size()) {
      next = found.clocks().get(index + 1).state();
    } else if (found.check() == CheckKind.CLOCK) {
      next = clock.state();
    }
    return new Clock(
        clock.state(),
        next,
        clock.inputs(),
        clock.expected(),
        clock.actual(),
        clock.reset(),
        clock.clockHigh());
  }
}
