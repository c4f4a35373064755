package flyspot.recognizers.characters;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Box;
import flyspot.kernel.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The square that a writer puts each character in, in the units of the ink. Only heights matter, so
 * a row of boxes is one writing box.
 *
 * @param top empty if the characters are not on one level
 */
public record WritingBox(double side, OptionalDouble top) {
  private static final int LEAST_SAMPLES = 5;

  // How far half of the samples may stray from the estimate, in sides of the box.
  private static final double MOST_SIZE_SCATTER = 0.2;
  private static final double MOST_LEVEL_SCATTER = 0.12;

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
            ? OptionalDouble.of((middle(box) - top.getAsDouble()) / side)
            : OptionalDouble.empty());
  }

  /** The box in which the samples have their characters' usual places, if they agree on one. */
  static Optional<WritingBox> estimate(
      List<CharacterSample> samples, Map<String, Placement> usual) {
    List<Seen> seen = new ArrayList<>();
    for (CharacterSample sample : samples) {
      Placement place = usual.get(sample.label());
      if (place != null) {
        seen.add(new Seen(sample.ink().bounds(), place));
      }
    }
    if (seen.size() < LEAST_SAMPLES) {
      return Optional.empty();
    }
    double side = median(seen, Seen::side);
    if (side <= 0 || median(seen, s -> Math.abs(s.side() / side - 1)) > MOST_SIZE_SCATTER) {
      return Optional.empty();
    }
    double top = median(seen, s -> s.top(side));
    boolean level = median(seen, s -> Math.abs(s.top(side) - top)) <= MOST_LEVEL_SCATTER * side;
    return Optional.of(level ? of(side, top) : new WritingBox(side, OptionalDouble.empty()));
  }

  /** The box in which the median sample has the ordinary size. No sample is a mere dot. */
  static WritingBox around(List<CharacterSample> samples) {
    List<Box> boxes = samples.stream().map(sample -> sample.ink().bounds()).toList();
    double side = median(boxes, box -> Math.max(box.width(), box.height())) / Placement.USUAL_SIZE;
    double middle = median(boxes, WritingBox::middle);
    return median(boxes, box -> Math.abs(middle(box) - middle)) <= MOST_LEVEL_SCATTER * side
        ? of(side, middle - side / 2)
        : new WritingBox(side, OptionalDouble.empty());
  }

  private record Seen(Box bounds, Placement usual) {
    double side() {
      return Placement.size(bounds.width(), bounds.height()) / usual.size();
    }

    double top(double side) {
      return middle(bounds) - side * usual.level().orElse(0.5);
    }
  }

  private static double middle(Box box) {
    return (box.top() + box.bottom()) / 2;
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sorted().toArray()[items.size() / 2];
  }
}
