package flyspot.recognizers.characters.internal.writing;

import flyspot.kernel.Box;
import flyspot.recognizers.characters.CharacterSample;
import flyspot.recognizers.characters.Placement;
import flyspot.recognizers.characters.WritingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Estimates a writer's box from their samples. */
public final class WritingBoxes {
  private static final int LEAST_SAMPLES = 5;

  // How far half of the samples may stray from the estimate, in sides of the box.
  private static final double MOST_SIZE_SCATTER = 0.2;
  private static final double MOST_LEVEL_SCATTER = 0.12;

  private WritingBoxes() {}

  /** The box in which the samples have their characters' usual places, if they agree on one. */
  public static Optional<WritingBox> estimate(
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
    return Optional.of(
        level ? WritingBox.of(side, top) : new WritingBox(side, OptionalDouble.empty()));
  }

  /** The box in which the median sample has the ordinary size. No sample is a mere dot. */
  public static WritingBox around(List<CharacterSample> samples) {
    List<Box> boxes = samples.stream().map(sample -> sample.ink().bounds()).toList();
    double side = median(boxes, box -> Math.max(box.width(), box.height())) / Placements.USUAL_SIZE;
    double middle = median(boxes, WritingBoxes::middle);
    return median(boxes, box -> Math.abs(middle(box) - middle)) <= MOST_LEVEL_SCATTER * side
        ? WritingBox.of(side, middle - side / 2)
        : new WritingBox(side, OptionalDouble.empty());
  }

  private record Seen(Box bounds, Placement usual) {
    double side() {
      return Placements.size(bounds.width(), bounds.height()) / Placements.size(usual);
    }

    double top(double side) {
      return middle(bounds) - side * usual.level().orElse(0.5);
    }
  }

  /** The y of the middle of some ink. */
  public static double middle(Box box) {
    return (box.top() + box.bottom()) / 2;
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sorted().toArray()[items.size() / 2];
  }
}
