package flyspot.app.workbench.pages.circuit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.pages.Examples;
import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.Bus;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Drawing;
import flyspot.verifier.Specification;
import flyspot.verifier.StateDiagram;
import flyspot.verifier.Verification;
import flyspot.verifier.VerifyOptions;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.inspect.Inquiry;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.inspect.Places.Phrase;
import flyspot.verifier.internal.inspect.Probe;
import flyspot.verifier.internal.schematic.Schematic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a drawing against any standard, draws it, reads its wires and looks for its repairs. */
public final class Inspections implements Examples {
  private static final int MOST_STATES = 20_000;
  private static final long MOST_WORK = 1_000_000_000;
  private static final Duration TIME_TO_PROVE = Duration.ofSeconds(15);
  private static final long MOST_REPAIR_WORK = 100_000_000;
  private static final Duration TIME_TO_REPAIR = Duration.ofSeconds(30);
  private static final Duration TIME_TO_RUN = Duration.ofSeconds(5);
  private static final int MOST_STATES_DRAWN = 16;
  private static final int MOST_ROWS_DRAWN = 200;

  // A stranger's file never goes to Logisim, which would run inside the server without a limit.
  private static final VerifyOptions LIMITS =
      VerifyOptions.BUILTIN.withLimits(MOST_STATES, TIME_TO_PROVE).withMaxWork(MOST_WORK);

  private static final String DETECTOR_TABLE = StateTable.extremalDetector().toKiss2();

  private final Drawings drawings = new Drawings();

  /**
   * What the drawing is held against.
   *
   * @param circuits those of a reference drawing
   * @param diagram that of a small table, or empty
   * @param isDetector whether a drawing that is right can read digits
   */
  public record Standard(List<String> circuits, String diagram, boolean isDetector) {
    static final Standard UNREADABLE = new Standard(List.of(), "", false);
  }

  /**
   * All that is known of a file that could be read.
   *
   * @param proof null if the drawing or its standard was refused
   * @param remarks the proof's notes, or the one refusal
   * @param slips the places of the refusal, or of slips in the wiring
   * @param inputs how the signals of a counterexample make up buses, as do the outputs
   * @param panel null if the circuit cannot be run
   */
  public record Checked(
      String circuit,
      List<String> circuits,
      Standard standard,
      CircuitPage.@Nullable Proof proof,
      List<List<Phrase>> remarks,
      List<Places.Place> slips,
      List<Bus> inputs,
      List<Bus> outputs,
      Inquiry.@Nullable Drive drive,
      Probe.@Nullable Panel panel) {}

  /** One circuit of a file. */
  public record Named(Attachment file, String circuit) {}

  /** A circuit's schematic, and the subcircuits in it that can be opened. */
  public record Picture(String svg, List<Places.Use> uses) {}

  /** Places in one instance of the circuit under test; the watched outputs are its proof's. */
  public record View(
      Attachment file,
      String circuit,
      List<Integer> watched,
      List<Places.Use> path,
      List<String> places) {}

  /** A {@link Probe.Run}. The key of an earlier answer may stand for its view, which is large. */
  public record Probing(
      @JsonSetter(nulls = Nulls.SET) @Nullable View view,
      String key,
      List<String> steps,
      List<Integer> shown,
      List<Probe.Bit> traced) {}

  /** Without a reading, the key is no longer known and the view must be sent again. */
  public record Probed(String key, Probe.@Nullable Reading reading) {}

  public Checked check(Task task) {
    Drawing drawing = drawings.drawing(task.file());
    Standard standard = Standard.UNREADABLE;
    List<String> labels = List.of();
    try {
      Specification specification = task.specification(drawings);
      standard = describe(specification);
      StateTable signals = specification.signals();
      labels = Stream.concat(signals.inputs().stream(), signals.outputs().stream()).toList();
      return proved(
          task,
          standard,
          specification,
          new Inquiry(drawing, specification, task.choices().addTo(LIMITS)));
    } catch (BadInputException refusal) {
      String chosen = task.choices().circuit();
      String circuit =
          drawing.circuits().contains(chosen) ? chosen : Inquiry.likeliestCircuit(drawing, labels);
      List<Finding> cause = List.of(Finding.of(refusal));
      return new Checked(
          circuit,
          drawing.circuits(),
          standard,
          null,
          phrases(task, circuit, cause),
          places(task, circuit, cause),
          List.of(),
          List.of(),
          null,
          panelOf(task, circuit, List.of()));
    }
  }

  public Picture draw(Named request) {
    Drawing drawing = drawn(request.file);
    return new Picture(
        Schematic.of(drawing, request.circuit).svg(), Places.usesIn(drawing, request.circuit));
  }

  public Probed probe(Probing request) {
    Drawings.Wires wires =
        request.view == null
            ? drawings.wires(request.key).orElse(null)
            : drawings.wires(request.view);
    if (wires == null) {
      return new Probed("", null);
    }
    Probe.Run run =
        new Probe.Run(request.steps, request.shown, wires.path(), wires.places(), request.traced);
    return new Probed(wires.key(), wires.probe().run(run, TIME_TO_RUN));
  }

  public Inquiry.Repairs repairs(Task task) {
    return new Inquiry(
            drawn(task.file()), task.specification(drawings), task.choices().addTo(LIMITS))
        .repairs(MOST_REPAIR_WORK, TIME_TO_REPAIR);
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    Attachment file = CircuitSamples.all().get(0).content();
    return List.of(
        Map.entry("circuit/check", Task.of(file, Task.DETECTOR)),
        Map.entry("circuit/draw", new Named(file, "detector")));
  }

  /** The gates that Verilog is turned into lie at places that mean nothing to its author. */
  private Drawing drawn(Attachment file) {
    if (Drawing.isVerilog(file.name())) {
      throw new BadInputException(file.name(), "Verilog has no schematic");
    }
    return drawings.drawing(file);
  }

  private Checked proved(
      Task task, Standard standard, Specification specification, Inquiry inquiry) {
    Verification result = inquiry.verification();
    Inquiry.Drive drive = inquiry.drive();
    List<Finding> slips = inquiry.findings().stream().filter(note -> note.kind().isSlip()).toList();
    return new Checked(
        result.circuit(),
        drawings.drawing(task.file()).circuits(),
        standard,
        CircuitPage.proof(inquiry, specification.table()),
        phrases(task, result.circuit(), inquiry.findings()),
        places(task, result.circuit(), slips),
        Bus.of(result.counterexample().map(Counterexample::inputs).orElse(List.of())),
        Bus.of(List.copyOf(result.outputs().keySet())),
        drive,
        panelOf(task, result.circuit(), drive.watched()));
  }

  private List<List<Phrase>> phrases(Task task, String circuit, List<Finding> findings) {
    Places places = new Places(drawings.drawing(task.file()), circuit);
    boolean isVerilog = Drawing.isVerilog(task.file().name());
    return findings.stream()
        .map(found -> isVerilog ? List.of(new Phrase(found.text(), null)) : places.in(found))
        .toList();
  }

  private List<Places.Place> places(Task task, String circuit, List<Finding> findings) {
    Places places = new Places(drawings.drawing(task.file()), circuit);
    return Drawing.isVerilog(task.file().name())
        ? List.of()
        : findings.stream().flatMap(found -> places.firstOf(found).stream()).toList();
  }

  private Probe.@Nullable Panel panelOf(Task task, String circuit, List<Integer> watched) {
    try {
      return drawings.probe(task.file(), circuit, watched).panel();
    } catch (BadInputException cannotRun) {
      return null;
    }
  }

  private static Standard describe(Specification specification) {
    Optional<StateTable> small =
        specification
            .table()
            .filter(
                table ->
                    table.states().size() <= MOST_STATES_DRAWN
                        && table.rows().size() <= MOST_ROWS_DRAWN);
    return new Standard(
        specification.reference().map(Drawing::circuits).orElse(List.of()),
        small.map(StateDiagram::svg).orElse(""),
        small.filter(table -> table.toKiss2().equals(DETECTOR_TABLE)).isPresent());
  }
}
