package flyspot.app.workbench.pages.circuit;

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
   * @param inputs how the signals of a counterexample make up buses, as do the outputs
   * @param panel null if the circuit cannot be run
   */
  public record Checked(
      String circuit,
      List<String> circuits,
      Standard standard,
      CircuitPage.@Nullable Proof proof,
      List<List<Phrase>> remarks,
      List<Bus> inputs,
      List<Bus> outputs,
      Inquiry.@Nullable Drive drive,
      Probe.@Nullable Panel panel) {}

  /** One circuit of a file. */
  public record Named(Attachment file, String circuit) {}

  /** A circuit's schematic, and the subcircuits in it that can be opened. */
  public record Picture(String svg, List<Places.Use> uses) {}

  /** A run of the circuit under test; the watched outputs are those of its proof, if it has one. */
  public record Probing(Attachment file, String circuit, List<Integer> watched, Probe.Run run) {}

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
      List<List<Phrase>> remarks =
          phrases(task, circuit, List.of(String.valueOf(refusal.getMessage())));
      return new Checked(
          circuit,
          drawing.circuits(),
          standard,
          null,
          remarks,
          List.of(),
          List.of(),
          null,
          panelOf(task, circuit, List.of()));
    }
  }

  public Picture draw(Named request) {
    Drawing drawing = drawings.drawing(request.file);
    return new Picture(
        Schematic.of(drawing, request.circuit).svg(), Places.usesIn(drawing, request.circuit));
  }

  public Probe.Reading probe(Probing request) {
    return drawings
        .probe(request.file, request.circuit, request.watched)
        .run(request.run, TIME_TO_RUN);
  }

  public Inquiry.Repairs repairs(Task task) {
    return new Inquiry(
            drawings.drawing(task.file()),
            task.specification(drawings),
            task.choices().addTo(LIMITS))
        .repairs(MOST_REPAIR_WORK, TIME_TO_REPAIR);
  }

  @Override
  public List<Map.Entry<String, ?>> examples() {
    Attachment file = CircuitSamples.all().get(0).content();
    return List.of(
        Map.entry("circuit/check", Task.of(file, Task.DETECTOR)),
        Map.entry("circuit/draw", new Named(file, "detector")));
  }

  private Checked proved(
      Task task, Standard standard, Specification specification, Inquiry inquiry) {
    Verification result = inquiry.verification();
    Inquiry.Drive drive = inquiry.drive();
    return new Checked(
        result.circuit(),
        drawings.drawing(task.file()).circuits(),
        standard,
        CircuitPage.proof(result, specification.table()),
        phrases(task, result.circuit(), result.notes()),
        Bus.of(result.counterexample().map(Counterexample::inputs).orElse(List.of())),
        Bus.of(List.copyOf(result.outputs().keySet())),
        drive,
        panelOf(task, result.circuit(), drive.watched()));
  }

  private List<List<Phrase>> phrases(Task task, String circuit, List<String> messages) {
    Places places = new Places(drawings.drawing(task.file()), circuit);
    return messages.stream()
        .map(
            text -> task.isAboutReference(text) ? List.of(new Phrase(text, null)) : places.in(text))
        .toList();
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
