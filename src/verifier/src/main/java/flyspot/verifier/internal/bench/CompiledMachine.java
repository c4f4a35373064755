package flyspot.verifier.internal.bench;

import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.CompiledAig;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.LatchMerging;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.symbolic.Bit;
import flyspot.verifier.internal.symbolic.NotCompilable;
import java.util.Optional;

/** A drawing of at most 64 inputs and outputs, clocked as bytecode. */
public final class CompiledMachine {
  private final CompiledAig code;

  private CompiledMachine(Aig aig) {
    code = new CompiledAig(aig);
  }

  /** Empty if the drawing does not compile, or if an output may be undefined. */
  public static Optional<CompiledMachine> of(Pinout pinout, Deadline deadline) {
    Aig machine;
    try {
      Aig graph = new CompiledDrawing(pinout, deadline).graph(CheckKind.TABLE);
      machine = LatchMerging.byStructure(graph, new Effort(Long.MAX_VALUE, deadline));
    } catch (NotCompilable e) {
      return Optional.empty();
    }
    Aig aig = new Aig();
    int[] bits = aig.addInputs(machine.inputCount());
    int[] outputs =
        Graphs.embed(machine, aig, Words.of(bits.length, i -> bits[bits.length - 1 - i]));
    for (int signal = pinout.outputs().size() - 1; signal >= 0; signal--) {
      Bit level = Graphs.levelOf(outputs, signal);
      if (level.undefined() != Aig.FALSE) {
        return Optional.empty();
      }
      aig.addOutput(level.value());
    }
    return Optional.of(new CompiledMachine(aig));
  }

  /** Goes back to the state after power-on and reset. */
  public void restart() {
    code.restart();
  }

  /** In inputs and outputs the first signal is the highest bit. */
  public long clock(long inputs) {
    return code.step(inputs);
  }
}
