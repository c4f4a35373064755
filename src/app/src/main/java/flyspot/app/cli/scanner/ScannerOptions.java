package flyspot.app.cli.scanner;

import flyspot.kernel.sim.Frequency;
import flyspot.scanner.ScannerSettings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scanner's settings as options. Each task has its own defaults. */
public final class ScannerOptions {
  @Option(
      names = "--size",
      paramLabel = "CELLS",
      description = "The side of a frame (default: 64; numerals 32, corners 48).")
  private @Nullable Integer cells;

  @Option(
      names = "--spot",
      paramLabel = "CELLS",
      description = "The spot's width (default: 1; for numerals the dictionary's).")
  private @Nullable Double spotCells;

  @Option(
      names = "--noise",
      paramLabel = "SHARE",
      description = "The photomultiplier's noise, full ink being 1 (default: 0.02).")
  private @Nullable Double noise;

  @Option(
      names = "--threshold",
      paramLabel = "SHARE",
      description = "Where the comparator switches (default: 0.45; for numerals the dictionary's).")
  private @Nullable Double threshold;

  @Option(
      names = "--pen",
      paramLabel = "CELLS",
      description = "Widen finer lines to this (default: 1.5; for numerals the dictionary's).")
  private @Nullable Double penCells;

  @Option(
      names = "--flyback",
      paramLabel = "CLOCKS",
      description = "The blanked clocks after each column (default: 4).")
  private @Nullable Integer flybackClocks;

  @Option(
      names = "--scan-clock",
      paramLabel = "RATE",
      description = "The scanner's clock (default: 1MHz).")
  private @Nullable Frequency clock;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise (default: 1).")
  private @Nullable Long seed;

  /** The defaults, changed by the options that were given. */
  public ScannerSettings over(ScannerSettings defaults) {
    return new ScannerSettings(
        Objects.requireNonNullElse(cells, defaults.cells()),
        Objects.requireNonNullElse(spotCells, defaults.spotCells()),
        Objects.requireNonNullElse(noise, defaults.noise()),
        Objects.requireNonNullElse(threshold, defaults.threshold()),
        Objects.requireNonNullElse(penCells, defaults.penCells()),
        Objects.requireNonNullElse(flybackClocks, defaults.flybackClocks()),
        Objects.requireNonNullElse(clock, defaults.clock()),
        Objects.requireNonNullElse(seed, defaults.seed()));
  }
}
