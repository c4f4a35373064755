package flyspot.app.timing;

import flyspot.app.timing.internal.report.TimelinePicture;

/**
 * Draws a stretch of a drawing's time in four lanes: pen, line, processor and answers.
 *
 * @deprecated Use {@link TimingReport#html}, which holds these charts, or draw your own from {@link
 *     DrawingTiming#timeline}.
 */
@Deprecated
public final class TimelineChart {
  private TimelineChart() {}

  /** The chart as SVG, of a width in pixels. */
  public static String draw(DrawingTiming drawing, double fromMs, double toMs, int width) {
    return TimelinePicture.draw(drawing, fromMs, toMs, width);
  }
}
