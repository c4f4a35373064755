package flyspot.verifier;

import flyspot.kernel.BadInputException;
import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.bench.CompiledDrawing;
import flyspot.verifier.internal.circ.Design;
import flyspot.verifier.internal.pins.OwnSignals;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.spec.AigerExport;
import flyspot.verifier.internal.spec.FrontEndStandard;
import flyspot.verifier.internal.spec.TableStandard;
import flyspot.verifier.internal.spec.Terms;
import flyspot.verifier.internal.symbolic.NotCompilable;
import flyspot.verifier.internal.verilog.DrawingVerilog;
import flyspot.verifier.internal.verilog.TableVerilog;
import java.util.List;

/**
 * Writes drawings and tables for other tools. What cannot be written is a {@link
 * BadInputException}.
 */
public final class Export {
  private Export() {}

  /** Synthesizable Verilog, with a module for each circuit. The options choose the circuit. */
  public static String verilog(Drawing drawing, VerifyOptions options) {
    Design design = drawing.design(options, List.of());
    try {
      return DrawingVerilog.of(design, new Deadline(options.timeLimit()));
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  /** A Verilog module of this name, with a rising clock and a synchronous reset. */
  public static String verilog(StateTable table, String name) {
    return TableVerilog.of(table, name);
  }

  /**
   * Binary AIGER, in which a step is one clock and the first state is that of power-on. Inputs and
   * outputs are sorted by name. An output that may be undefined is 0 then, and is followed by one
   * named {@code NAME.undefined}.
   */
  public static byte[] aiger(Drawing drawing, VerifyOptions options) {
    Design design = drawing.design(options, List.of());
    StateTable signals = OwnSignals.ofAnyWidth(design, options.pins());
    Pinout pinout = new Pinout(design, signals, options.pins());
    Deadline deadline = new Deadline(options.timeLimit());
    try {
      return AigerExport.of(new CompiledDrawing(pinout, deadline).fromPowerOn(), signals, deadline);
    } catch (NotCompilable e) {
      throw new BadInputException("there is no AIGER for " + e.getMessage());
    } catch (LimitReached limit) {
      throw design.fault(String.valueOf(limit.getMessage()));
    }
  }

  /** The same for a table, where a don't-care is 0. */
  public static byte[] aiger(StateTable table) {
    return AigerExport.of(new TableStandard(table));
  }

  /** The same for the definitions of Kato's front end. */
  public static byte[] aigerOfFrontEnd() {
    return AigerExport.of(new FrontEndStandard(false, Terms.ALL));
  }
}
