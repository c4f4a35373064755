package flyspot.tablet;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.Text;

/** Refuses settings that are out of range. */
final class Ranges {
  private Ranges() {}

  static void check(String what, double value, double least, double most, String unit) {
    if (Double.isNaN(value) || value < least || value > most) {
      throw new BadInputException(
          what + " must be from " + Text.decimal(least) + " to " + Text.decimal(most) + " " + unit);
    }
  }
}
