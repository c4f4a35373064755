package flyspot.tablet;

import flyspot.kernel.Ink;

/**
 * A digitizing tablet in stream mode, and a hand that draws ink on it. It sends a report in every
 * period, wherever the pen is, so counting reports tells the time. Safe for many threads.
 */
public record Tablet(TabletSettings settings, PenSettings pen) {
  /** The standard tablet and writer. */
  public static final Tablet STANDARD = new Tablet(TabletSettings.STANDARD, PenSettings.STANDARD);

  /** The most reports for one drawing: over two and a half hours at the standard rate. */
  public static final int MAX_REPORTS = 1_000_000;

  /** The ink as a host gets it: drawn, sent as reports and decoded. */
  public Ink digitize(Ink ink) {
    return play(ink).ink();
  }

  /** Draws the ink and takes the pen away. Only the last report is out of proximity. */
  public Recording play(Ink ink) {
    return draw(ink).leave(0).recording();
  }

  /** Draws the ink and leaves the pen hovering. Further strokes are in the ink's coordinates. */
  public LiveTablet draw(Ink ink) {
    LiveTablet live = new LiveTablet(settings, pen, Placement.of(ink, settings, pen));
    ink.strokes().forEach(live::draw);
    return live;
  }

  /** Switches the tablet on, for strokes in millimetres from its upper left corner. */
  public LiveTablet open() {
    return new LiveTablet(settings, pen, Placement.AS_IT_IS);
  }
}
