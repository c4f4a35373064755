package flyspot.verifier;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.bench.Bench;
import flyspot.verifier.internal.bench.EngineChoice;
import flyspot.verifier.internal.bench.TracePlayer;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.finding.Finding;
import flyspot.verifier.internal.pins.OwnSignals;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.proof.Extraction;
import flyspot.verifier.internal.proof.Proof;
import flyspot.verifier.internal.wiring.WiringCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Compares drawings with state tables and traces. Any number of threads may call it at once. A
 * drawing that cannot be run is a {@link flyspot.kernel.BadInputException}.
 */
public final class Verifier {
  private static final int MISMATCHES_KEPT = 20;

  private Verifier() {}

  /**
   * Proves that a drawing behaves as the table for every input sequence, or shows where it does
   * not.
   */
  public static Verification verify(Drawing drawing, StateTable table, VerifyOptions options) {
    return verify(drawing, Specification.of(table), options);
  }

  /** The same against a reference drawing, with pins paired by label. */
  public static Verification verify(Drawing drawing, Drawing reference, VerifyOptions options) {
    return verify(drawing, Specification.of(reference), options);
  }

  /** The same against any specification. */
  public static Verification verify(
      Drawing drawing, Specification specification, VerifyOptions options) {
    return new Proof(drawing, specification, options, UnaryOperator.identity()).run();
  }

  /** Compares a drawing with a recorded trace. */
  public static Replay replay(Drawing drawing, Trace trace, VerifyOptions options) {
    Deadline deadline = new Deadline(options.timeLimit());
    List<String> labels =
        trace.columns().stream()
            .map(c -> options.pins().getOrDefault(c.label(), c.label()))
            .toList();
    Design design = drawing.design(options, labels);
    TracePlayer player = new TracePlayer(design, trace, options.pins());
    EngineChoice choice = EngineChoice.of(player.design(), options);
    List<Replay.Mismatch> first = new ArrayList<>();
    int[] differingRows = {0};
    try (Simulator simulator = choice.start(deadline)) {
      player.play(
          simulator,
          deadline,
          mismatches -> {
            differingRows[0]++;
            mismatches.stream().limit(MISMATCHES_KEPT - first.size()).forEach(first::add);
          });
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
    List<Finding> notes = new ArrayList<>(choice.notes());
    if (!first.isEmpty() && !Drawing.isVerilog(drawing.name())) {
      notes.addAll(WiringCheck.findings(design, deadline));
    }
    return new Replay(
        choice.engine(),
        choice.name(),
        design.top().name(),
        trace.rowCount(),
        differingRows[0],
        List.copyOf(first),
        Finding.texts(notes));
  }

  /**
   * The smallest machine that behaves as the drawing does at the signals of a table. A state is
   * named after the table's state on the shortest way to it. An undefined output becomes a
   * don't-care, and a table that would demand nothing is refused.
   */
  public static StateTable extract(Drawing drawing, StateTable guide, VerifyOptions options) {
    return extractWithNotes(drawing, guide, options).table();
  }

  /** The same for all of a circuit's pins, with states named S0, S1 and so on. */
  public static StateTable extract(Drawing drawing, VerifyOptions options) {
    return extractWithNotes(drawing, options).table();
  }

  /** As {@link #extract(Drawing, StateTable, VerifyOptions)}, with what the user should know. */
  public static ExtractedTable extractWithNotes(
      Drawing drawing, StateTable guide, VerifyOptions options) {
    Deadline deadline = new Deadline(options.timeLimit());
    Design design = drawing.design(options, Pinout.labelsFor(guide, options.pins()));
    Pinout pinout = new Pinout(design, guide, options.pins());
    try (Simulator simulator = EngineChoice.of(pinout.design(), options).start(deadline)) {
      return Extraction.of(
          new Bench(simulator, pinout, options.maxWork(), deadline), pinout, options, deadline);
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  /** As {@link #extract(Drawing, VerifyOptions)}, with what the user should know. */
  public static ExtractedTable extractWithNotes(Drawing drawing, VerifyOptions options) {
    Design design = drawing.design(options, List.of());
    StateTable guide = OwnSignals.of(design, options.pins());
    return extractWithNotes(drawing, guide, options.withCircuit(design.top().name()));
  }
}
