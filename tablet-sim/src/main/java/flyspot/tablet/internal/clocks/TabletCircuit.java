package flyspot.tablet.internal.clocks;

import flyspot.kernel.sim.Signal;
import flyspot.kernel.sim.Simulation;
import flyspot.tablet.TabletSettings;
import flyspot.tablet.internal.digitizer.Digitizer;
import flyspot.tablet.internal.digitizer.Sensor;
import flyspot.tablet.internal.hand.PenState;
import flyspot.tablet.internal.line.Receiver;
import flyspot.tablet.internal.line.Transmitter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Digitizer, transmitter and the host's receiver, wired together, each on its own clock. A circuit
 * is run either by {@link #runSkippingIdleEdges} or in {@link #simulation}, with the same outcome.
 */
public final class TabletCircuit {
  private final Clocks clocks;
  private final Queue<PenState> pen = new ArrayDeque<>();
  private final Digitizer digitizer;
  private final Transmitter transmitter;
  private final Receiver receiver;

  private final ReceivedBytes received;
  private final List<Integer> penSwitchEdges = new ArrayList<>();
  private int reportEdge;
  private long bitEdge;
  // How far the receiver has skipped into the next bit.
  private int receiverEdgesAhead;

  /** Switches the tablet on. */
  public TabletCircuit(TabletSettings settings) {
    clocks = Clocks.of(settings);
    digitizer = new Digitizer(new Sensor(settings), pen);
    transmitter = new Transmitter(digitizer);
    receiver = new Receiver(transmitter::txd);
    received = new ReceivedBytes(clocks);
  }

  public Clocks clocks() {
    return clocks;
  }

  /** Says where the pen will be at one more edge of the report clock. */
  public void movePen(PenState state) {
    pen.add(state);
  }

  /** The bytes that have arrived so far. Later ones are not added to the result. */
  public ReceivedBytes received() {
    return received.snapshot();
  }

  /** The edges of the report clock at which the pen was found put down or lifted, in turn. */
  public List<Integer> penSwitchEdges() {
    return List.copyOf(penSwitchEdges);
  }

  public List<Signal> signals() {
    return Stream.of(digitizer.signals(), transmitter.signals(), receiver.signals())
        .flatMap(List::stream)
        .toList();
  }

  /** Puts the parts on a time line that takes every edge, so that their wires can be watched. */
  public Simulation simulation() {
    return new Simulation()
        .add(clocks.report(), digitizer)
        .add(clocks.bit(), transmitter)
        .add(clocks.receiver(), receiver)
        .observe(this::watchOutputs);
  }

  /** Runs until the last move of the pen has reached the host. */
  public void runSkippingIdleEdges() {
    while (!pen.isEmpty()) {
      reportEdge++;
      long lastBitEdgeBefore = clocks.bitEdgeAt(reportEdge);
      while (bitEdge < lastBitEdgeBefore && transmitter.busy()) {
        runBit();
      }
      bitEdge = Math.max(bitEdge, lastBitEdgeBefore);
      digitizer.sample();
      digitizer.commit();
      watchPenSwitch(reportEdge);
      // This may pass the next report's edge, but a sending transmitter does not look at reports.
      while (transmitter.hasMoreToSend()) {
        runBit();
        runPlainShifts();
      }
    }
  }

  // One edge of the bit clock, and the receiver's edges that see the level it leaves on the line.
  private void runBit() {
    bitEdge++;
    transmitter.sample();
    transmitter.commit();
    int edge = receiverEdgesAhead;
    edge += receiver.skipIdleEdges(Receiver.EDGES_PER_BIT - edge);
    while (edge < Receiver.EDGES_PER_BIT) {
      edge++;
      receiver.sample();
      receiver.commit();
      if (receiver.ready()) {
        received.add(receiver.data(), bitEdge * Receiver.EDGES_PER_BIT + edge);
      }
      edge += receiver.skipIdleEdges(Receiver.EDGES_PER_BIT - edge);
    }
    receiverEdgesAhead = edge - Receiver.EDGES_PER_BIT;
  }

  // Between a start bit and its stop bit the two shift registers move in step. Taking these bits
  // singly would slow the reading of a data set by a sixth.
  private void runPlainShifts() {
    int bits = receiver.plainShiftsAhead();
    if (bits > 0 && bits <= transmitter.plainShiftsAhead()) {
      receiver.shiftIn(transmitter.shiftOut(bits), bits);
      bitEdge += bits;
    }
  }

  private void watchOutputs(long nanos) {
    watchPenSwitch((int) clocks.report().firstEdgeFrom(nanos));
    if (receiver.ready()) {
      long edge = clocks.receiver().firstEdgeFrom(nanos);
      // An edge of the report clock may fall while the ready signal is still high.
      if (clocks.receiver().nanosAt(edge) == nanos) {
        received.add(receiver.data(), edge);
      }
    }
  }

  private void watchPenSwitch(int edge) {
    boolean wasDown = penSwitchEdges.size() % 2 == 1;
    if (digitizer.report().penDown() != wasDown) {
      penSwitchEdges.add(edge);
    }
  }
}
