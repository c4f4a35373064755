package flyspot.recognizers.characters;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a character lies in its writing box, in sides of the box. Only this tells つ from っ.
 *
 * @param level how far its middle is below the top of the box, if that is known
 */
public record Placement(double width, double height, OptionalDouble level) {
  /** The share of its box that an ordinary character takes. */
  static final double USUAL_SIZE = 0.78;

  private static final double WIDTH_WEIGHT = 0.3;

  /** An ordinary size for a character whose box is not known. */
  static Placement assumed(Extent extent) {
    double scale = extent.longerSide() > 0 ? USUAL_SIZE / extent.longerSide() : 0;
    return new Placement(extent.width() * scale, extent.height() * scale, OptionalDouble.empty());
  }

  /** The mean, in whole per cent as a dictionary keeps it. */
  static Placement mean(List<Placement> all) {
    return new Placement(
        inPercent(all.stream().mapToDouble(Placement::width).average().orElseThrow()),
        inPercent(all.stream().mapToDouble(Placement::height).average().orElseThrow()),
        OptionalDouble.of(
            inPercent(
                all.stream().flatMapToDouble(p -> p.level().stream()).average().orElse(0.5))));
  }

  /** One measure of size, never quite zero. */
  double size() {
    return Math.max(0.01, size(width, height));
  }

  /** Writers differ more in width than in height. */
  static double size(double width, double height) {
    return Math.sqrt(height * height + WIDTH_WEIGHT * width * width);
  }

  private static double inPercent(double share) {
    return Math.max(0, Math.min(999, Math.round(100 * share))) / 100.0;
  }
}
