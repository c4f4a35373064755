package flyspot.scanner;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import java.util.List;

/**
 * The outcome of one scan.
 *
 * @param cells the video, with x the number of the line and y the place along it
 * @param points what the detector reported, V included
 * @param window the part of the field that was scanned
 * @param startClock the clocks that had passed before it
 * @param settings the scanner's
 */
public record Frame(
    Bitmap cells,
    List<ExtremalPoint> points,
    Window window,
    long startClock,
    ScannerSettings settings) {
  /** The clocks that had passed when it was complete, those of earlier scans included. */
  public long endClock() {
    return startClock + settings.clocksPerFrame();
  }

  /** The clock at which a point is latched, counted from the start of this frame. */
  public int clockOf(ExtremalPoint point) {
    return point.x() * settings.clocksPerColumn() + point.y() + 2;
  }
}
