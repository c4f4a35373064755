package flyspot.verifier.internal.spec;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.CheckKind;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.aig.Aiger;
import flyspot.verifier.internal.aig.Cones;
import flyspot.verifier.internal.aig.Words;
import flyspot.verifier.internal.bench.Graphs;
import flyspot.verifier.internal.modelcheck.Effort;
import flyspot.verifier.internal.modelcheck.LatchMerging;
import flyspot.verifier.internal.pins.Pinout;
import flyspot.verifier.internal.symbolic.Bit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Gives a machine's graph the inputs and outputs that other tools expect, and writes it. */
public final class AigerExport {
  private AigerExport() {}

  /** A clocked machine gets the input rst, unless it has one. */
  public static byte[] of(Standard standard) {
    boolean getsReset = standard.isClocked() && !standard.signals().inputs().contains(Pinout.RESET);
    Aig withReset =
        new Rule(getsReset ? CheckKind.RESET : CheckKind.TABLE, false, Rule.Edge.RISING)
            .goal(standard)
            .graph()
            .get();
    return of(withReset, standard.signals(), new Deadline(Duration.ofDays(1)));
  }

  /** An input beyond the signals is the reset. */
  public static byte[] of(Aig graph, StateTable signals, Deadline deadline) {
    Aig machine = LatchMerging.byStructure(graph, new Effort(Long.MAX_VALUE, deadline));
    List<String> inputs = new ArrayList<>(signals.inputs());
    if (machine.inputCount() > inputs.size()) {
      inputs.add(Pinout.RESET);
    }
    Aig aig = new Aig();
    List<String> sortedInputs = inputs.stream().sorted().toList();
    int[] literals = aig.addInputs(inputs.size());
    int[] outputs =
        Graphs.embed(
            machine,
            aig,
            Words.of(inputs.size(), i -> literals[sortedInputs.indexOf(inputs.get(i))]));
    List<String> outputNames = new ArrayList<>();
    for (String name : signals.outputs().stream().sorted().toList()) {
      Bit level = Graphs.levelOf(outputs, signals.outputs().indexOf(name));
      aig.addOutput(aig.and(level.value(), Aig.not(level.undefined())));
      outputNames.add(name);
      if (level.undefined() != Aig.FALSE) {
        aig.addOutput(level.undefined());
        outputNames.add(name + ".undefined");
      }
    }
    return Aiger.of(Cones.of(aig, aig.outputs()), sortedInputs, outputNames);
  }
}
