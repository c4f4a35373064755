package flyspot.scanner.internal.raster;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import flyspot.scanner.ScannerSettings;
import flyspot.scanner.internal.optics.Spot;
import flyspot.scanner.internal.video.Video;
import java.util.List;

/** Counters, deflection, spot, photomultiplier and comparator. It shows one cell a clock. */
public final class FlyingSpotScanner implements Clocked, Video {
  private final int cells;
  private final int lastRow;
  private final Photomultiplier photomultiplier;
  // For each clock of a frame; it stays 0 where the beam is blanked.
  private final int[] levels;

  private Spot spot;
  private int threshold;

  // The counters, and the clock of the frame that they stand for. At rest that is the last one.
  private int counterX;
  private int counterY;
  private int clock;
  private boolean startRequested;
  private boolean starts;

  public FlyingSpotScanner(Spot spot, ScannerSettings settings) {
    this.spot = spot;
    cells = settings.cells();
    lastRow = settings.clocksPerColumn() - 1;
    photomultiplier = new Photomultiplier(settings);
    levels = new int[settings.clocksPerFrame()];
    threshold = Photomultiplier.FULL_INK;
    counterX = cells;
    counterY = lastRow;
    clock = levels.length - 1;
  }

  /** Sets deflection and comparator. The frame begins at the next clock. */
  public void start(Spot nextSpot, double inkShare) {
    spot = nextSpot;
    threshold = (int) Math.round(inkShare * Photomultiplier.FULL_INK);
    startRequested = true;
    // Light and noise depend only on the counters, so the clocked loop can look them up.
    for (int x = 0; x < cells; x++) {
      photomultiplier.respond(spot.absorbedIn(x), levels, x * (lastRow + 1));
    }
  }

  @Override
  public void sample() {
    starts = startRequested;
  }

  @Override
  public void commit() {
    if (starts) {
      startRequested = false;
      counterX = 0;
      counterY = 0;
      clock = 0;
    } else if (counterY < lastRow) {
      counterY++;
      clock++;
    } else if (counterX < cells) {
      counterX++;
      counterY = 0;
      clock++;
    }
  }

  @Override
  public boolean video() {
    return levels[clock] >= threshold;
  }

  @Override
  public boolean column() {
    return counterY == 0;
  }

  @Override
  public boolean frame() {
    return clock == 0;
  }

  public List<Signal> signals() {
    return List.of(
        new Signal("scanner.x", 10, () -> counterX),
        new Signal("scanner.y", 10, () -> counterY),
        new Signal("scanner.spot_x_um", 20, () -> spot.micrometresFromLeft(aimX(), aimY())),
        new Signal("scanner.spot_y_um", 20, () -> spot.micrometresFromTop(aimX(), aimY())),
        new Signal("scanner.level", 14, () -> Math.max(0, levels[clock])),
        new Signal("scanner.threshold", 10, () -> threshold),
        Signal.bit("scanner.blank", () -> isBlanked(counterX, counterY)),
        Signal.bit("scanner.video", this::video),
        Signal.bit("scanner.column", this::column),
        Signal.bit("scanner.frame", this::frame));
  }

  private boolean isBlanked(int x, int y) {
    return x >= cells || y >= cells;
  }

  // In a flyback the blanked beam runs back to where it will be needed next.
  private int aimX() {
    return counterX < cells ? counterX : (cells - 1) * (lastRow - counterY) / lastRow;
  }

  private int aimY() {
    return counterY < cells ? counterY : (cells - 1) * (lastRow - counterY) / (lastRow - cells + 1);
  }
}
