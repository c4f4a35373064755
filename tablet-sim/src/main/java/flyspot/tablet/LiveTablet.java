package flyspot.tablet;

import flyspot.kernel.Stroke;
import flyspot.tablet.internal.clocks.TabletCircuit;
import flyspot.tablet.internal.hand.Hand;
import flyspot.tablet.internal.hand.PenState;
import flyspot.tablet.internal.hand.PenState.Height;

/**
 * A tablet that is drawn on stroke by stroke. What it has sent never changes, so each recording
 * starts with the one before. Not for several threads at once.
 */
public final class LiveTablet {
  private final TabletSettings tablet;
  private final Placement placement;
  private final Hand hand;
  private final TabletCircuit circuit;

  LiveTablet(TabletSettings tablet, PenSettings pen, Placement placement) {
    this.tablet = tablet;
    this.placement = placement;
    circuit = new TabletCircuit(tablet);
    hand = new Hand(tablet, pen, this::report);
  }

  /** Draws a stroke, up to and including the report that shows the pen lifted. */
  public LiveTablet draw(Stroke stroke) {
    hand.draw(placement.toMm(stroke));
    return this;
  }

  /** Holds the pen above the surface. This counts towards the pause before the next stroke. */
  public LiveTablet hover(double millis) {
    hand.rest(millis, Height.HOVERING);
    return this;
  }

  /** Takes the pen out of proximity, for at least one report. */
  public LiveTablet leave(double millis) {
    hand.rest(millis, Height.AWAY);
    return this;
  }

  /** Everything so far. */
  public Recording recording() {
    return new Recording(tablet, placement, circuit);
  }

  private void report(PenState pen) {
    circuit.movePen(pen);
    circuit.runSkippingIdleEdges();
  }
}
