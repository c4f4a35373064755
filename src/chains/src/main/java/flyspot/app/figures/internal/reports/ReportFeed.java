package flyspot.app.figures.internal.reports;

import flyspot.recognizers.figures.Sketch;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;

/**
 * Passes the tablet's bytes to a sketch, in pieces of any size. Like the firmware, it takes a pen
 * that is not down from a report's first byte.
 */
public final class ReportFeed {
  private final ReportDecoder decoder = new ReportDecoder();
  private final ReportDecoder flagDecoder = new ReportDecoder();
  private final Sketch sketch;

  public ReportFeed(Sketch sketch) {
    this.sketch = sketch;
  }

  public void accept(byte[] bytes) {
    for (byte value : bytes) {
      decoder.accept(value).filter(Report::penDown).ifPresent(at -> sketch.penDown(at.x(), at.y()));
      if (value < 0) {
        begin(flagsOf(value));
      }
    }
  }

  private Report flagsOf(byte first) {
    flagDecoder.accept(first);
    for (int i = 2; i < Report.BYTES; i++) {
      flagDecoder.accept((byte) 0);
    }
    return flagDecoder.accept((byte) 0).orElseThrow();
  }

  private void begin(Report flags) {
    if (!flags.inProximity()) {
      sketch.penAway();
    } else if (!flags.penDown()) {
      sketch.penUp();
    }
  }
}
