package flyspot.scanner;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Frequency;
import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.Simulation;
import flyspot.kernel.sim.VcdWriter;
import flyspot.scanner.internal.video.DelayLine;
import flyspot.scanner.internal.video.GridPlayer;
import flyspot.scanner.internal.video.Video;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Kato's two-cell detector: delay line, sequential circuit and the counter of the identification
 * number h. Its outputs are latched, so they show an event one clock after its cell.
 */
public final class Detector implements Clocked {
  private static final ExtremalPoint.Kind[] KINDS = ExtremalPoint.Kind.values();
  private static final int COUNTED_BY_H =
      1 << ExtremalPoint.Kind.Q.ordinal() | 1 << ExtremalPoint.Kind.V.ordinal();

  private final Video input;
  private final DelayLine delayLine;
  private final SequentialCircuit circuit;
  private final List<ExtremalPoint> points = new ArrayList<>();

  private int x;
  private int y;
  private int h;
  private int outputs;

  private boolean sampledPrevious;
  private boolean sampledCurrent;
  private boolean sampledColumn;
  private boolean sampledFrame;

  Detector(Video input, int clocksPerColumn, SequentialCircuit circuit) {
    this.input = input;
    this.circuit = circuit;
    delayLine = new DelayLine(input, clocksPerColumn);
  }

  /** The events of a grid that is clocked in as it is, with no scanner. */
  public static List<ExtremalPoint> detect(Bitmap cells) {
    return detect(cells, new ExtremalStateMachine(), null);
  }

  /** The same with any sequential circuit in its reset state, and a VCD if one is wanted. */
  public static List<ExtremalPoint> detect(
      Bitmap cells, SequentialCircuit circuit, @Nullable Appendable vcd) {
    GridPlayer player = new GridPlayer(cells);
    Detector detector = new Detector(player, player.clocksPerColumn(), circuit);
    Frequency clock = ScannerSettings.DEFAULT.clock();
    Simulation simulation = new Simulation().add(clock, player, detector);
    if (vcd != null) {
      simulation.observe(VcdWriter.tracing(detector.signals(), vcd));
    }
    simulation.runUntil(clock.nanosAt(player.clocks()));
    return detector.takePoints();
  }

  @Override
  public void sample() {
    delayLine.sample();
    sampledPrevious = delayLine.output();
    sampledCurrent = input.video();
    sampledColumn = input.column();
    sampledFrame = input.frame();
  }

  @Override
  public void commit() {
    delayLine.commit();
    if (sampledColumn) {
      x = sampledFrame ? 0 : x + 1;
      y = 0;
      h = 0;
    } else {
      y++;
      h += (outputs & COUNTED_BY_H) != 0 ? 1 : 0;
    }
    outputs = circuit.clock(sampledPrevious, sampledCurrent);
    if (outputs != 0) {
      recordEvents();
    }
  }

  private void recordEvents() {
    for (int rest = outputs; rest != 0; rest &= rest - 1) {
      points.add(new ExtremalPoint(KINDS[Integer.numberOfTrailingZeros(rest)], x, y, h));
    }
  }

  List<ExtremalPoint> takePoints() {
    List<ExtremalPoint> taken = List.copyOf(points);
    points.clear();
    return taken;
  }

  List<Signal> signals() {
    List<Signal> signals = new ArrayList<>();
    signals.add(Signal.bit("detector.g_prev", delayLine::output));
    signals.add(Signal.bit("detector.g_cur", input::video));
    if (circuit instanceof ExtremalStateMachine machine) {
      signals.add(new Signal("detector.state", 3, () -> machine.state().ordinal()));
    }
    for (ExtremalPoint.Kind kind : KINDS) {
      signals.add(new Signal("detector." + kind, 1, () -> outputs >> kind.ordinal() & 1));
    }
    signals.add(new Signal("detector.h", 9, () -> h));
    return signals;
  }
}
