package flyspot.app.cli.figures;

import flyspot.kernel.BadInputException;
import flyspot.tablet.files.InkSample;
import java.util.function.Supplier;

/** Helps the commands to work on the drawings of a file. */
final class Drawings {
  private Drawings() {}

  /** Does work on a drawing, and puts the drawing's name before a fault that it has. */
  static <T> T naming(InkSample sample, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException fault) {
      throw new BadInputException(sample.name(), String.valueOf(fault.getMessage()));
    }
  }
}
