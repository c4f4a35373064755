package flyspot.tablet;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The host's side: turns bytes into reports. Only a report's first byte has bit 7 set, so a lost
 * byte costs one report and no more.
 */
public final class ReportDecoder {
  private final byte[] held = new byte[Report.BYTES];
  private int heldBytes;
  private int strayBytes;
  private int reports;
  private int lostReports;

  /** The strokes in a stream of bytes: counts, and times from the place of each report in it. */
  public static Ink ink(byte[] bytes, TabletSettings tablet) {
    ReportDecoder decoder = new ReportDecoder();
    List<Stroke> strokes = new ArrayList<>();
    Stroke.Builder stroke = new Stroke.Builder();
    for (byte value : bytes) {
      Report report = decoder.accept(value).orElse(null);
      if (report != null && report.penDown()) {
        stroke.add(report.x(), report.y(), decoder.periods() * 1000.0 / tablet.reportsPerSecond());
      } else if (report != null && stroke.size() > 0) {
        strokes.add(stroke.build());
        stroke = new Stroke.Builder();
      }
    }
    if (stroke.size() > 0) {
      strokes.add(stroke.build());
    }
    return new Ink(strokes, tablet.resolutionMm());
  }

  /** Begins between two reports. */
  public ReportDecoder() {}

  /** Takes the next byte, and gives a report if it completes one. */
  public Optional<Report> accept(byte value) {
    if ((value & Report.PHASING) != 0) {
      lostReports += heldBytes > 0 ? 1 : 0;
      heldBytes = 0;
      strayBytes = 0;
    } else if (heldBytes == 0) {
      // A report without its first byte leaves four strays.
      lostReports += strayBytes++ % (Report.BYTES - 1) == 0 ? 1 : 0;
      return Optional.empty();
    }
    held[heldBytes++] = value;
    if (heldBytes < Report.BYTES) {
      return Optional.empty();
    }
    heldBytes = 0;
    reports++;
    return Optional.of(Report.decode(held));
  }

  /** The number of whole reports so far. */
  public int reports() {
    return reports;
  }

  /** The time in report periods, as the tablet sends a report in each. Damaged ones count. */
  public int periods() {
    return reports + lostReports;
  }
}
