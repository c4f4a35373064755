package flyspot.verifier.internal.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds each label a place beside its own curve, where it is clearly farther from all others. */
final class LabelPlaces {
  private static final double GAP_TO_OWN_ARROW = 3;
  private static final double GAP_TO_OTHERS = 7;
  private static final double STEP = 0.025;
  private static final int STEPS_EACH_WAY = 18;

  private final List<Curve> curves;
  private final List<List<Spot>> lines;
  private final List<Box> bounds;
  private final Collection<Spot> states;
  private final double stateRadius;

  LabelPlaces(List<Curve> curves, Collection<Spot> states, double stateRadius) {
    this.curves = curves;
    this.states = states;
    this.stateRadius = stateRadius;
    lines =
        curves.stream()
            .map(
                curve ->
                    Stream.concat(curve.outline().stream(), curve.headOutline().stream()).toList())
            .toList();
    bounds = curves.stream().map(Curve::bounds).toList();
  }

  /** The boxes in the order of the curves. The label with the fewest free places chooses first. */
  Optional<List<Box>> find(List<Label> labels) {
    Map<Integer, List<Box>> waiting = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      List<Box> places = freePlaces(i, labels.get(i));
      if (places.isEmpty()) {
        return Optional.empty();
      }
      waiting.put(i, places);
    }
    Map<Integer, Box> chosen = new TreeMap<>();
    while (!waiting.isEmpty()) {
      Map.Entry<Integer, List<Box>> next =
          Collections.min(
              waiting.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()));
      if (next.getValue().isEmpty()) {
        return Optional.empty();
      }
      Box box = next.getValue().get(0);
      chosen.put(next.getKey(), box);
      waiting.remove(next.getKey());
      waiting.values().forEach(places -> places.removeIf(box.grown(GAP_TO_OTHERS)::overlaps));
    }
    return Optional.of(List.copyOf(chosen.values()));
  }

  /** From the middle of the curve outward, on both of its sides; those in doubt come last. */
  private List<Box> freePlaces(int own, Label label) {
    List<Box> places = new ArrayList<>();
    for (int step = 0; step <= 2 * STEPS_EACH_WAY; step++) {
      int stepsOut = (step + 1) / 2;
      double share = 0.5 + STEP * (step % 2 == 0 ? stepsOut : -stepsOut);
      for (int side : List.of(-1, 1)) {
        Box box = beside(curves.get(own), share, side, label);
        if (isFree(box, own)) {
          places.add(box);
        }
      }
    }
    Map<Boolean, List<Box>> byDoubt =
        places.stream().collect(Collectors.partitioningBy(box -> isNearerToAnother(box, own)));
    return Stream.of(false, true)
        .flatMap(doubt -> byDoubt.getOrDefault(doubt, List.of()).stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** At a crossing, a wide label beside an upright arrow seems to belong to the level one. */
  private boolean isNearerToAnother(Box box, int own) {
    double distance = box.centreToLine(lines.get(own));
    Box reach = box.grown(distance);
    return IntStream.range(0, lines.size())
        .filter(other -> other != own && reach.overlaps(bounds.get(other)))
        .anyMatch(other -> box.centreToLine(lines.get(other)) < distance);
  }

  /** The middle of the box's nearest edge, or its nearest corner, faces the point on the curve. */
  private static Box beside(Curve curve, double share, int side, Label label) {
    double away = curve.at(share - STEP).radiansTo(curve.at(share + STEP)) + side * Math.PI / 2;
    Spot near = curve.at(share).moved(away, GAP_TO_OWN_ARROW);
    Spot centre =
        new Spot(
            near.x() + lean(Math.cos(away)) * label.width() / 2,
            near.y() + lean(Math.sin(away)) * label.height() / 2);
    return Box.around(centre, label.width(), label.height());
  }

  private static double lean(double part) {
    return Math.abs(part) < 0.02 ? 0 : Math.signum(part);
  }

  private boolean isFree(Box box, int own) {
    Box wide = box.grown(GAP_TO_OTHERS);
    if (box.grown(GAP_TO_OWN_ARROW / 2).isCrossedBy(lines.get(own))) {
      return false;
    }
    for (int other = 0; other < lines.size(); other++) {
      if (other != own && wide.overlaps(bounds.get(other)) && wide.isCrossedBy(lines.get(other))) {
        return false;
      }
    }
    return states.stream().allMatch(state -> box.distanceTo(state) > stateRadius + GAP_TO_OTHERS);
  }
}
