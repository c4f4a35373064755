package flyspot.scanner;

import flyspot.kernel.sim.Clocked;
import flyspot.kernel.sim.Signal;
import java.util.List;

/** Counters, deflection, spot, photomultiplier and comparator. It shows one cell a clock. */
final class FlyingSpotScanner implements Clocked, Video {
  private final int cells;
  private final int lastRow;
  private final Photomultiplier photomultiplier;
  private final int[] columnLevels;

  private Spot spot;
  private int threshold;
  private boolean startRequested;

  // At rest the counters stand at the last clock of a frame.
  private int counterX;
  private int counterY;
  private int level;
  private boolean video;

  private int nextX;
  private int nextY;
  private int nextLevel;

  FlyingSpotScanner(Spot spot, ScannerSettings settings) {
    this.spot = spot;
    cells = settings.cells();
    lastRow = settings.clocksPerColumn() - 1;
    photomultiplier = new Photomultiplier(settings);
    columnLevels = new int[cells];
    counterX = cells;
    counterY = lastRow;
  }

  /** Sets deflection and comparator. The frame begins at the next clock. */
  void start(Spot nextSpot, double inkShare) {
    spot = nextSpot;
    threshold = (int) Math.round(inkShare * Photomultiplier.FULL_INK);
    startRequested = true;
  }

  @Override
  public void sample() {
    if (startRequested) {
      nextX = 0;
      nextY = 0;
    } else if (counterY < lastRow) {
      nextX = counterX;
      nextY = counterY + 1;
    } else {
      nextX = Math.min(counterX + 1, cells);
      nextY = counterX < cells ? 0 : lastRow;
    }
    if (nextY == 0 && nextX < cells) {
      // Nothing analogue depends on the clock, so a column's levels are worked out as it begins.
      photomultiplier.respond(spot.absorbedIn(nextX), columnLevels);
    }
    nextLevel = isBlanked(nextX, nextY) ? 0 : columnLevels[nextY];
  }

  @Override
  public void commit() {
    startRequested = false;
    counterX = nextX;
    counterY = nextY;
    level = nextLevel;
    video = nextLevel >= threshold;
  }

  @Override
  public boolean video() {
    return video;
  }

  @Override
  public boolean column() {
    return counterY == 0;
  }

  @Override
  public boolean frame() {
    return counterX == 0 && counterY == 0;
  }

  List<Signal> signals() {
    return List.of(
        new Signal("scanner.x", 10, () -> counterX),
        new Signal("scanner.y", 10, () -> counterY),
        new Signal("scanner.spot_x_um", 20, () -> spot.micrometresFromLeft(aimX(), aimY())),
        new Signal("scanner.spot_y_um", 20, () -> spot.micrometresFromTop(aimX(), aimY())),
        new Signal("scanner.level", 14, () -> Math.max(0, level)),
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
