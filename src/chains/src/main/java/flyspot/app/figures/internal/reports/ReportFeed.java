package flyspot.app.figures.internal.reports;

import flyspot.recognizers.figures.Sketch;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;

/** Passes the tablet's bytes to a sketch, in pieces of any size. */
public final class ReportFeed {
  private final ReportDecoder decoder = new ReportDecoder();
  private final Sketch sketch;

  public ReportFeed(Sketch sketch) {
    this.sketch = sketch;
  }

  public void accept(byte[] bytes) {
    for (byte value : bytes) {
      decoder.accept(value).ifPresent(this::accept);
    }
  }

  private void accept(Report report) {
    if (report.penDown()) {
      sketch.penDown(report.x(), report.y());
    } else if (report.inProximity()) {
      sketch.penUp();
    } else {
      sketch.penAway();
    }
  }
}
