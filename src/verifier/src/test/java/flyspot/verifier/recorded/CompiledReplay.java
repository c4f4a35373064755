package flyspot.verifier.recorded;

import flyspot.verifier.Replay.Mismatch;
import flyspot.verifier.Trace;
import flyspot.verifier.internal.Deadline;
import flyspot.verifier.internal.Level;
import flyspot.verifier.internal.LimitReached;
import flyspot.verifier.internal.aig.Aig;
import flyspot.verifier.internal.symbolic.DrawingCompiler;
import flyspot.verifier.internal.symbolic.NotCompilable;
import flyspot.verifier.internal.symbolic.Run;
import flyspot.verifier.recorded.Recording.Pin;
import java.time.Duration;
import java.util.Optional;

/** Plays a recording on the graph that the prover gets. A step of the graph is a row. */
record CompiledReplay(Recording recording, Aig graph) {
  /** Empty for a drawing that is left to the search by states. */
  static Optional<CompiledReplay> of(Recording recording) {
    Deadline deadline = new Deadline(Duration.ofDays(1));
    try {
      Aig graph =
          new DrawingCompiler(Recorder.designOf(recording.name(), recording.xml()), deadline)
              .compile(run -> {}, run -> step(recording, run));
      return Optional.of(new CompiledReplay(recording, graph));
    } catch (NotCompilable | LimitReached e) {
      return Optional.empty();
    }
  }

  private static void step(Recording recording, Run run) {
    for (int input = 0; input < recording.inputs().size(); input++) {
      Pin pin = recording.inputs().get(input);
      for (int bit = 0; bit < pin.width(); bit++) {
        if (pin.label().equals(Trace.CLOCK_PARTS)) {
          run.setClocks(run.aig().addInput());
        } else {
          run.set(input, bit, run.aig().addInput());
        }
      }
    }
    run.settle();
    int outputBits = recording.outputs().stream().mapToInt(Pin::width).sum();
    for (int place = 0; place < outputBits; place++) {
      run.aig().addOutput(run.output(place).value());
      run.aig().addOutput(run.output(place).undefined());
    }
  }

  Optional<Mismatch> firstMismatch() {
    Stimulus stimulus = new Stimulus(recording.name(), recording.inputs(), recording.rows());
    long[] values = new long[graph.size()];
    int[] outputs = graph.outputs();
    for (int row = 0; row < recording.rows(); row++) {
      long[] settings = stimulus.next();
      int next = 0;
      for (int input = 0; input < settings.length; input++) {
        for (int bit = 0; bit < recording.inputs().get(input).width(); bit++) {
          values[Aig.nodeOf(graph.input(next++))] = settings[input] >>> bit & 1;
        }
      }
      graph.evaluate(values);
      next = 0;
      for (int output = 0; output < recording.outputs().size(); output++) {
        Pin pin = recording.outputs().get(output);
        StringBuilder bits = new StringBuilder();
        while (bits.length() < pin.width()) {
          long value = Aig.valueOf(values, outputs[next++]) & 1;
          long undefined = Aig.valueOf(values, outputs[next++]) & 1;
          bits.append(Level.LETTERS.charAt((int) (value + 2 * undefined)));
        }
        String actual = bits.reverse().toString();
        String expected = recording.shown(output, row);
        if (!actual.equals(expected)) {
          return Optional.of(new Mismatch(row + 1, pin.label(), expected, actual));
        }
      }
      graph.advance(values);
    }
    return Optional.empty();
  }
}
