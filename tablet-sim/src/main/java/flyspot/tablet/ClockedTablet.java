package flyspot.tablet;

import flyspot.kernel.Ink;
import flyspot.kernel.sim.Simulation;
import flyspot.kernel.sim.VcdWriter;
import flyspot.tablet.internal.clocks.ReceivedBytes;
import flyspot.tablet.internal.clocks.TabletCircuit;
import flyspot.tablet.internal.hand.Hand;
import flyspot.tablet.internal.hand.PenState;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tablet at every edge of its three clocks, for waveforms, while ink is drawn once. {@link
 * Tablet#play} runs the same circuit, but skips idle edges and takes plain shifts together.
 */
public final class ClockedTablet {
  private final TabletCircuit circuit;
  private final Simulation simulation;
  private final long endNanos;

  /** A byte, from 0 to 255, and when the receiver had it. */
  public record Arrival(int value, long nanos) {}

  /** Switches the tablet on, with the pen about to draw the ink. */
  public ClockedTablet(Tablet tablet, Ink ink) {
    circuit = new TabletCircuit(tablet.settings());
    Placement placement = Placement.of(ink, tablet.settings(), tablet.pen());
    Hand hand = new Hand(tablet.settings(), tablet.pen(), circuit::movePen);
    ink.strokes().forEach(stroke -> hand.draw(placement.toMm(stroke)));
    hand.rest(0, PenState.Height.AWAY);
    simulation = circuit.simulation();
    endNanos = circuit.clocks().endNanos(hand.moves());
  }

  /** Writes the waveforms from now on as a value change dump. */
  public ClockedTablet trace(Appendable vcd) {
    simulation.observe(VcdWriter.tracing(circuit.signals(), vcd));
    return this;
  }

  /** Runs until the last byte has arrived, and gives all that arrived. */
  public List<Arrival> run() {
    simulation.runUntil(endNanos);
    ReceivedBytes received = circuit.received();
    return IntStream.range(0, received.count())
        .mapToObj(i -> new Arrival(received.valueAt(i), received.nanosAt(i)))
        .toList();
  }
}
