package flyspot.tablet;

import flyspot.kernel.Stroke;
import flyspot.tablet.PenState.Height;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A tablet that is drawn on stroke by stroke. What it has sent never changes, so each recording
 * starts with the one before. Not for several threads at once.
 */
public final class LiveTablet {
  private final TabletSettings tablet;
  private final Placement placement;
  private final Hand hand;
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final List<Integer> switchings = new ArrayList<>();

  LiveTablet(TabletSettings tablet, PenSettings pen, Placement placement) {
    this.tablet = tablet;
    this.placement = placement;
    Sensor sensor = new Sensor(tablet);
    hand = new Hand(tablet, pen, state -> send(sensor.measure(state)));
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
    return new Recording(tablet, placement, sent.toByteArray(), switchings);
  }

  private void send(Report report) {
    boolean wasDown = switchings.size() % 2 == 1;
    if (report.penDown() != wasDown) {
      switchings.add(sent.size() / Report.BYTES);
    }
    sent.writeBytes(report.encode());
  }
}
