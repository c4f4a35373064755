package flyspot.app.numerals;

import flyspot.kernel.ExtremalPoint;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.Optics;
import flyspot.recognizers.numerals.internal.tuned.EventMaps;
import flyspot.scanner.Frame;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.ScannerUnit;
import flyspot.scanner.Sweep;
import flyspot.scanner.Window;
import java.util.List;

/** The scans that each method asks of the scanner. */
public final class NumeralScans {
  private NumeralScans() {}

  /** The paper's 32 by 32 cells, with a method's optics. */
  public static ScannerSettings settings(Optics optics) {
    return ScannerSettings.DEFAULT
        .withCells(EventMaps.CELLS)
        .withSpotCells(optics.spotCells())
        .withThreshold(optics.threshold())
        .withPenCells(optics.penCells());
  }

  /** The sweeps after the search for the ink. */
  public static List<Sweep> sweeps(Method method) {
    return method == Method.PAPER ? List.of(Sweep.DOWN) : List.of(Sweep.values());
  }

  /** Finds the ink, and scans its box in each of the method's sweeps. */
  public static List<Frame> frames(ScannerUnit unit, Method method) {
    Window box = unit.findSlantedInk();
    return sweeps(method).stream().map(sweep -> unit.scan(box, sweep)).toList();
  }

  static List<List<ExtremalPoint>> events(List<Frame> frames) {
    return frames.stream().map(Frame::points).toList();
  }
}
