package flyspot.tablet;

import flyspot.kernel.Ink;
import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.Simulation;
import flyspot.kernel.sim.VcdWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Digitizer, transmitter and the host's receiver, each on its own clock, while ink is drawn once.
 * {@link Tablet#play} gives the same bytes at the same times without running the clocks.
 */
public final class ClockedTablet {
  private final Simulation simulation = new Simulation();
  private final List<Arrival> arrivals = new ArrayList<>();
  private final List<Signal> signals;
  private final long endNanos;

  /** A byte, from 0 to 255, and when the receiver had it. */
  public record Arrival(int value, long nanos) {}

  /** Switches the tablet on, with the pen about to draw the ink. */
  public ClockedTablet(Tablet tablet, Ink ink) {
    TabletSettings settings = tablet.settings();
    List<PenState> pen = penStates(tablet, ink);
    Digitizer digitizer = new Digitizer(new Sensor(settings), pen.iterator());
    Transmitter transmitter = new Transmitter(digitizer);
    Receiver receiver = new Receiver(transmitter::txd);
    SerialLine line = SerialLine.of(settings);
    simulation
        .add(line.reportClock(), digitizer)
        .add(line.bitClock(), transmitter)
        .add(line.receiverClock(), receiver);
    boolean[] wasReady = {false};
    simulation.observe(
        nanos -> {
          if (receiver.ready() && !wasReady[0]) {
            arrivals.add(new Arrival(receiver.data(), nanos));
          }
          wasReady[0] = receiver.ready();
        });
    signals =
        Stream.of(digitizer.signals(), transmitter.signals(), receiver.signals())
            .flatMap(List::stream)
            .toList();
    endNanos = line.endNanos(pen.size());
  }

  /** Writes the waveforms from now on as a value change dump. */
  public ClockedTablet trace(Appendable vcd) {
    simulation.observe(VcdWriter.tracing(signals, vcd));
    return this;
  }

  /** Runs until the last byte has arrived, and gives all that arrived. */
  public List<Arrival> run() {
    simulation.runUntil(endNanos);
    return List.copyOf(arrivals);
  }

  private static List<PenState> penStates(Tablet tablet, Ink ink) {
    List<PenState> states = new ArrayList<>();
    Placement placement = Placement.of(ink, tablet.settings(), tablet.pen());
    Hand hand = new Hand(tablet.settings(), tablet.pen(), states::add);
    ink.strokes().forEach(stroke -> hand.draw(placement.toMm(stroke)));
    hand.rest(0, PenState.Height.AWAY);
    return states;
  }
}
