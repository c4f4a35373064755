package flyspot.tablet.internal.source;

import flyspot.kernel.Ink;
import java.util.Locale;

/** The units that ink files name. */
public final class Units {
  public static final double MM_PER_INCH = 25.4;

  private Units() {}

  /** The length of a unit; pixels, device units and the like have none. */
  public static double mm(String unit) {
    return switch (unit.strip().toLowerCase(Locale.ROOT)) {
      case "m" -> 1000;
      case "cm" -> 10;
      case "mm" -> 1;
      case "himetric" -> 0.01;
      case "in", "inch" -> MM_PER_INCH;
      case "pc" -> MM_PER_INCH / 6;
      case "pt" -> MM_PER_INCH / 72;
      default -> Ink.NO_UNITS;
    };
  }

  /** The duration of a unit; times without one are in milliseconds. */
  public static double millis(String unit) {
    return switch (unit.strip().toLowerCase(Locale.ROOT)) {
      case "s", "sec", "secs", "second", "seconds" -> 1000;
      case "us", "µs", "μs" -> 1e-3;
      default -> 1;
    };
  }
}
