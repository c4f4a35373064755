package flyspot.recognizers.characters.internal.writing;

import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.internal.geometry.Extent;
import java.util.List;
import java.util.OptionalDouble;

/** The sizes of characters in their writing boxes: usual, mean, and as one number. */
public final class Placements {
  /** The share of its box that an ordinary character takes. */
  static final double USUAL_SIZE = 0.78;

  private static final double WIDTH_WEIGHT = 0.3;

  private Placements() {}

  /** An ordinary size for a character whose box is not known. */
  static Placement assumed(Extent extent) {
    double scale = extent.longerSide() > 0 ? USUAL_SIZE / extent.longerSide() : 0;
    return new Placement(extent.width() * scale, extent.height() * scale, OptionalDouble.empty());
  }

  /** The mean, in whole per cent as a dictionary keeps it. */
  public static Placement mean(List<Placement> all) {
    return new Placement(
        inPercent(all.stream().mapToDouble(Placement::width).average().orElseThrow()),
        inPercent(all.stream().mapToDouble(Placement::height).average().orElseThrow()),
        OptionalDouble.of(
            inPercent(
                all.stream().flatMapToDouble(p -> p.level().stream()).average().orElse(0.5))));
  }

  /** One measure of size, never quite zero. */
  public static double size(Placement place) {
    return Math.max(0.01, size(place.width(), place.height()));
  }

  /** Writers differ more in width than in height. */
  static double size(double width, double height) {
    return Math.sqrt(height * height + WIDTH_WEIGHT * width * width);
  }

  private static double inPercent(double share) {
    return Math.max(0, Math.min(999, Math.round(100 * share))) / 100.0;
  }
}
