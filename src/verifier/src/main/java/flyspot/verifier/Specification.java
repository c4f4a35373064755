package flyspot.verifier;

import flyspot.kernel.internal.InputFiles;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Inside;
import flyspot.verifier.internal.Opaque;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.OwnSignals;
import flyspot.verifier.internal.spec.DrawnStandard;
import flyspot.verifier.internal.spec.FrontEndStandard;
import flyspot.verifier.internal.spec.Standard;
import flyspot.verifier.internal.spec.TableStandard;
import flyspot.verifier.internal.spec.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a drawing should do: a state table, a reference drawing, or Kato's front end. Immutable. */
@SuppressWarnings("exports") // Opaque adds no member.
public final class Specification extends Opaque<Standard.Maker> {
  /** How commands name {@link #frontEnd}. */
  public static final String FRONT_END = "front-end";

  /** That of a table; a drawing's limit is lower. */
  private static final int MAX_BYTES = 16 << 20;

  private final @Nullable StateTable table;
  private final @Nullable Drawing reference;
  private final Optional<String> circuit;
  private final Terms terms;

  private Specification(
      @Nullable StateTable table, @Nullable Drawing reference, Optional<String> circuit) {
    this(table, reference, circuit, Terms.ALL);
  }

  private Specification(
      @Nullable StateTable table,
      @Nullable Drawing reference,
      Optional<String> circuit,
      Terms terms) {
    super(
        (options, deadline) -> {
          Standard standard;
          if (reference != null) {
            Optional<String> name =
                circuit.or(() -> options.circuit().filter(reference.circuits()::contains));
            standard = new DrawnStandard(design(reference, name), terms, options, deadline);
          } else {
            standard =
                table != null
                    ? new TableStandard(table, terms)
                    : new FrontEndStandard(false, terms);
          }
          // A fault of the condition is reported before any of the drawing.
          standard.checkTerms();
          return standard;
        });
    this.table = table;
    this.reference = reference;
    this.circuit = circuit;
    this.terms = terms;
  }

  public static Specification of(StateTable table) {
    return new Specification(table, null, Optional.empty());
  }

  /**
   * The reference's circuit that is named as the one under test, or else its main circuit. Its pins
   * are the signals, and its levels are demanded as they are, floating and error included.
   */
  public static Specification of(Drawing reference) {
    return new Specification(null, reference, Optional.empty());
  }

  /** The same for the circuit of this name. */
  public static Specification of(Drawing reference, String circuit) {
    return new Specification(null, reference, Optional.of(circuit));
  }

  /** Delay line, detector and counters: {@code video} in; Q, W, R, U, V, h, y and perhaps x out. */
  public static Specification frontEnd() {
    return new Specification(null, null, Optional.empty());
  }

  /** Reads a drawing, Verilog or a KISS2 table. The bare name {@code front-end} is no file. */
  public static Specification read(Path file) {
    if (file.toString().equals(FRONT_END)) {
      return frontEnd();
    }
    byte[] bytes = InputFiles.bytes(file, MAX_BYTES);
    if (Drawing.isDrawing(file.toString(), bytes)) {
      return of(Drawing.read(file));
    }
    return of(StateTable.parse(file.toString(), InputFiles.decode(bytes)));
  }

  /**
   * The same, but only for inputs that meet a condition in every clock. It is written as in
   * Verilog, such as {@code op[6:0] == 3 && !busy}. A proof refuses one that nothing meets.
   */
  public Specification when(String condition) {
    return new Specification(table, reference, circuit, terms.withWhen(condition));
  }

  /** The same, but only for these outputs, such as {@code sum} or {@code flags[1:0]}. */
  public Specification outputs(List<String> names) {
    return new Specification(table, reference, circuit, terms.withOutputs(names));
  }

  /**
   * The same, but where there is no reset, an output counts only once it no longer depends on how
   * the specification's memories powered on. A flip-flop of gates is an error until it is written.
   */
  public Specification withFreePowerOn() {
    return new Specification(table, reference, circuit, terms.withFreePowerOn());
  }

  /** Present if this is a table. */
  public Optional<StateTable> table() {
    return Optional.ofNullable(table);
  }

  /** Present if this is a reference drawing. */
  public Optional<Drawing> reference() {
    return Optional.ofNullable(reference);
  }

  /** A table that names the inputs and outputs, a bus by its bits. It need not have rows. */
  public StateTable signals() {
    if (reference != null) {
      return OwnSignals.ofAnyWidth(design(reference, circuit), Map.of());
    }
    return table != null ? table : new FrontEndStandard(false, Terms.ALL).signals();
  }

  /** The reset check if it has a reset, and the clock check if it has a clock. */
  public List<CheckKind> furtherChecks() {
    return Inside.of(this)
        .make(VerifyOptions.BUILTIN, new Deadline(VerifyOptions.BUILTIN.timeLimit()))
        .furtherChecks();
  }

  private static Design design(Drawing reference, Optional<String> circuit) {
    return Inside.of(reference).design(circuit, List.of());
  }
}
