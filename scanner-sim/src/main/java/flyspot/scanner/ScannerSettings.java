package flyspot.scanner;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;
import flyspot.kernel.sim.Frequency;

/**
 * The scanner's knobs.
 *
 * @param cells the side of a frame
 * @param spotCells the spot's width at half its brightness, in cells
 * @param noise the standard deviation of the photomultiplier's noise, as a share of full ink
 * @param threshold the share of full ink at which the comparator switches
 * @param penCells finer writing is copied with a pen of this many cells; 0 leaves it as it is
 * @param flybackClocks the blanked clocks after each column
 * @param clock one cell is read a clock
 * @param seed of the noise
 */
public record ScannerSettings(
    int cells,
    double spotCells,
    double noise,
    double threshold,
    double penCells,
    int flybackClocks,
    Frequency clock,
    long seed) {
  /** 64 by 64 cells at 1 MHz. */
  public static final ScannerSettings DEFAULT =
      new ScannerSettings(64, 1.0, 0.02, 0.45, 1.5, 4, new Frequency(1_000_000), 1);

  public ScannerSettings {
    require("the frame size", cells, 8, 512);
    require("the spot size", spotCells, 0.1, 16);
    require("the noise", noise, 0, 1);
    require("the threshold", threshold, 0.01, 0.99);
    require("the pen width", penCells, 0, 8);
    // The detector needs one white row, and one more clock to report what ends there.
    require("the flyback", flybackClocks, 2, 256);
  }

  /** A column's cells and its flyback. */
  public int clocksPerColumn() {
    return cells + flybackClocks;
  }

  /** All columns, and one blanked column in which the spot returns to the left. */
  public int clocksPerFrame() {
    return (cells + 1) * clocksPerColumn();
  }

  public ScannerSettings withCells(int value) {
    return new ScannerSettings(
        value, spotCells, noise, threshold, penCells, flybackClocks, clock, seed);
  }

  public ScannerSettings withSpotCells(double value) {
    return new ScannerSettings(
        cells, value, noise, threshold, penCells, flybackClocks, clock, seed);
  }

  public ScannerSettings withNoise(double value) {
    return new ScannerSettings(
        cells, spotCells, value, threshold, penCells, flybackClocks, clock, seed);
  }

  public ScannerSettings withThreshold(double value) {
    return new ScannerSettings(
        cells, spotCells, noise, value, penCells, flybackClocks, clock, seed);
  }

  public ScannerSettings withPenCells(double value) {
    return new ScannerSettings(
        cells, spotCells, noise, threshold, value, flybackClocks, clock, seed);
  }

  public ScannerSettings withSeed(long value) {
    return new ScannerSettings(
        cells, spotCells, noise, threshold, penCells, flybackClocks, clock, value);
  }

  private static void require(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          name + " must be from " + Text.decimal(least) + " to " + Text.decimal(most));
    }
  }
}
