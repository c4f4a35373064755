package flyspot.recognizers.characters;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import flyspot.recognizers.characters.internal.writing.WritingBoxes;
import java.util.OptionalDouble;

/**
 * The square that a writer puts each character in, in the units of the ink. Only heights matter, so
 * a row of boxes is one writing box.
 *
 * @param top empty if the characters are not on one level
 */
public record WritingBox(double side, OptionalDouble top) {

  public WritingBox {
    if (!Double.isFinite(side) || side <= 0 || !Double.isFinite(top.orElse(0))) {
      throw new BadInputException("a writing box needs a side above 0 and a finite top");
    }
  }

  /** A box whose top is known. */
  public static WritingBox of(double side, double top) {
    return new WritingBox(side, OptionalDouble.of(top));
  }

  public Placement placementOf(Ink ink) {
    Box box = ink.bounds();
    return new Placement(
        box.width() / side,
        box.height() / side,
        top.isPresent()
            ? OptionalDouble.of((WritingBoxes.middle(box) - top.getAsDouble()) / side)
            : OptionalDouble.empty());
  }
}
