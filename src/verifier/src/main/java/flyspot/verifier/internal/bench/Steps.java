package flyspot.verifier.internal.bench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import flyspot.verifier.internal.Simulator;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.Pinout;
import java.util.ArrayList;
import java.util.List;

/**
 * What is done to a circuit from power-on. A step sets all inputs, and the circuit then settles.
 * Its text is a 0 or 1 for the Clock parts, and then the bits of each input, the highest first.
 *
 * @param ofRows for each row of a counterexample, the step after which its outputs are read
 */
public record Steps(List<String> all, List<Integer> ofRows) {
  /** The moves that the proof made. */
  public static Steps of(Counterexample found, Pinout pinout) {
    Recorder recorder = new Recorder(pinout.design().top().inputConnectors());
    Bench bench = new Bench(recorder, pinout);
    bench.start();
    recorder.read.clear();
    for (int row = 0; row < found.clocks().size(); row++) {
      play(bench, found, row);
    }
    int last = recorder.read.get(recorder.read.size() - 1);
    return new Steps(List.copyOf(recorder.steps.subList(0, last + 1)), recorder.read);
  }

  /** The moves with which every check starts: power-on, and one clock of reset. */
  public static Steps toStart(Pinout pinout) {
    Recorder recorder = new Recorder(pinout.design().top().inputConnectors());
    new Bench(recorder, pinout).start();
    return new Steps(recorder.steps, List.of());
  }

  /** The step that leaves all inputs as the file has them. */
  public static String atRest(List<Connector> inputs) {
    return text(false, inputs, inputs.stream().mapToLong(Connector::initial).toArray());
  }

  /** Makes the move of one row, and returns the letters of the outputs. */
  public static String play(Bench bench, Counterexample found, int row) {
    List<Clock> rows = found.clocks();
    Clock now = rows.get(row);
    boolean flips = row + 1 < rows.size() && rows.get(row + 1).clockHigh() != now.clockHigh();
    return bench.play(
        found.check(), now.inputs(), found.check() == CheckKind.CLOCK ? flips : now.reset());
  }

  /** Makes one step. A text that does not fit the inputs is refused. */
  public static void apply(String step, List<Connector> inputs, Simulator simulator) {
    int length = 1 + inputs.stream().mapToInt(Connector::width).sum();
    if (step.length() != length || step.chars().anyMatch(bit -> bit != '0' && bit != '1')) {
      throw new BadInputException("a step of this circuit is " + length + " letters 0 or 1");
    }
    simulator.setClocks(step.charAt(0) == '1');
    int start = 1;
    for (int input = 0; input < inputs.size(); input++) {
      int end = start + inputs.get(input).width();
      simulator.set(input, Long.parseUnsignedLong(step, start, end, 2));
      start = end;
    }
    simulator.settle();
  }

  private static String text(boolean clockHigh, List<Connector> inputs, long[] values) {
    StringBuilder step = new StringBuilder(clockHigh ? "1" : "0");
    for (int input = 0; input < values.length; input++) {
      for (int bit = inputs.get(input).width() - 1; bit >= 0; bit--) {
        step.append((values[input] >>> bit) & 1);
      }
    }
    return step.toString();
  }

  /** Takes a simulator's place on the bench, and notes what it is told. */
  private static final class Recorder implements Simulator {
    final List<String> steps = new ArrayList<>();
    final List<Integer> read = new ArrayList<>();
    private final List<Connector> inputs;
    private final long[] values;
    private boolean clockHigh;

    Recorder(List<Connector> inputs) {
      this.inputs = inputs;
      values = new long[inputs.size()];
    }

    @Override
    public void powerOn() {}

    @Override
    public void set(int input, long value) {
      values[input] = value;
    }

    @Override
    public void setClocks(boolean high) {
      clockHigh = high;
    }

    @Override
    public void settle() {
      steps.add(text(clockHigh, inputs, values));
    }

    @Override
    public boolean oscillated() {
      return false;
    }

    @Override
    public void read(byte[] levels) {
      read.add(steps.size() - 1);
    }

    @Override
    public long[] state() {
      return new long[0];
    }
  }
}
