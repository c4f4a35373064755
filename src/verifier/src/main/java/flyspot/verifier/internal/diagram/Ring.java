package flyspot.verifier.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays states out on a circle, which grows until every label finds room beside its arrow. */
final class Ring {
  private static final double GAP_BETWEEN_STATES = 130;
  private static final double GROWTH = 1.08;
  private static final int ATTEMPTS = 14;
  private static final double DETOUR_STEP_RADIANS = 0.15;
  private static final double MAX_DETOUR_RADIANS = 0.9;
  private static final double OUTWARD_RADIANS = 0.3;
  private static final double OPEN_RADIANS = 0.85;
  private static final double OPEN_LENGTH = 90;
  private static final double CLEARANCE_OF_STATE = 10;

  /** How far an arrow and its way back may each leave the straight line, in radians. */
  private static final List<Double> BENDS = List.of(0.17, 0.28, 0.1);

  private static final int MAX_ARROWS_TO_VARY = 40;

  /** With more arrows than this a ring is a tangle. */
  private static final int MAX_ARROWS = 300;

  private final List<String> order;
  private final double stateRadius;
  private final List<Label> labels;
  private final double pairBend;
  private final Map<String, Spot> centres = new LinkedHashMap<>();

  private Ring(
      List<String> order, double stateRadius, List<Label> labels, double gap, double pairBend) {
    this.pairBend = pairBend;
    this.order = order;
    this.stateRadius = stateRadius;
    this.labels = labels;
    double radius =
        order.size() == 1 ? 0 : (stateRadius + gap / 2) / Math.sin(Math.PI / order.size());
    order.forEach(state -> centres.put(state, Spot.CENTRE.moved(radiansOf(state), radius)));
  }

  /** Empty if the labels do not fit a ring of a readable size. */
  static Optional<Plan> plan(List<String> states, double stateRadius, List<Label> labels) {
    if (labels.size() > MAX_ARROWS) {
      return Optional.empty();
    }
    List<String> order = withShortArrows(states, labels);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double gap =
          (GAP_BETWEEN_STATES + 2 * stateRadius) * Math.pow(GROWTH, attempt) - 2 * stateRadius;
      for (double bend : labels.size() <= MAX_ARROWS_TO_VARY ? BENDS : BENDS.subList(0, 1)) {
        Optional<Plan> plan = new Ring(order, stateRadius, labels, gap, bend).labelled();
        if (plan.isPresent()) {
          return plan;
        }
      }
    }
    return Optional.empty();
  }

  /** Swaps states, but for the first, as long as that makes the arrows shorter. */
  private static List<String> withShortArrows(List<String> states, List<Label> labels) {
    int count = states.size();
    int[] places = IntStream.range(0, count).toArray();
    List<int[]> pairs =
        labels.stream()
            .filter(label -> !label.isOpen() && !label.isLoop())
            .map(label -> new int[] {states.indexOf(label.from()), states.indexOf(label.to())})
            .toList();
    double[] chords =
        IntStream.range(0, count).mapToDouble(i -> Math.sin(Math.PI * i / count)).toArray();
    double best = totalLength(pairs, places, chords);
    for (double before = best + 1; best < before; ) {
      before = best;
      for (int a = 1; a < count; a++) {
        for (int b = a + 1; b < count; b++) {
          swap(places, a, b);
          double length = totalLength(pairs, places, chords);
          if (length < best - 1e-6) {
            best = length;
          } else {
            swap(places, a, b);
          }
        }
      }
    }
    return states.stream()
        .sorted(Comparator.comparingInt(state -> places[states.indexOf(state)]))
        .toList();
  }

  private static double totalLength(List<int[]> pairs, int[] places, double[] chords) {
    double sum = 0;
    for (int[] pair : pairs) {
      sum += chords[Math.abs(places[pair[0]] - places[pair[1]])];
    }
    return sum;
  }

  private static void swap(int[] places, int a, int b) {
    int kept = places[a];
    places[a] = places[b];
    places[b] = kept;
  }

  private Optional<Plan> labelled() {
    List<Curve> curves = new ArrayList<>();
    for (Label label : labels) {
      Curve curve = curve(label);
      if (crossesState(curve, label)) {
        return Optional.empty();
      }
      curves.add(curve);
    }
    return new LabelPlaces(curves, centres.values(), stateRadius)
        .find(labels)
        .map(boxes -> planWith(curves, boxes));
  }

  private Plan planWith(List<Curve> curves, List<Box> boxes) {
    List<Arrow> arrows =
        IntStream.range(0, labels.size())
            .mapToObj(
                i ->
                    new Arrow(
                        labels.get(i), curves.get(i).path(), curves.get(i).head(), boxes.get(i)))
            .toList();
    return Plan.around(
        centres, stateRadius, arrows, curves.stream().map(Curve::bounds).toList(), false);
  }

  private double radiansOf(String state) {
    return Math.PI + 2 * Math.PI * order.indexOf(state) / order.size();
  }

  private Spot centreOf(String state) {
    return Objects.requireNonNull(centres.get(state));
  }

  private Curve curve(Label label) {
    Spot from = centreOf(label.from());
    double outward = radiansOf(label.from());
    if (label.isOpen()) {
      Spot start = from.moved(outward + OPEN_RADIANS, stateRadius);
      return Curve.straight(start, start.moved(outward + OPEN_RADIANS, OPEN_LENGTH));
    }
    if (label.isLoop()) {
      return Curve.loop(from, stateRadius, outward);
    }
    Spot to = centreOf(label.to());
    boolean hasWayBack =
        labels.stream()
            .anyMatch(other -> other.from().equals(label.to()) && other.to().equals(label.from()));
    double bend = hasWayBack ? pairBend : 0;
    double inward = Math.signum(from.x() * to.y() - from.y() * to.x());
    int apart = Math.abs(order.indexOf(label.from()) - order.indexOf(label.to()));
    if (order.size() > 3 && (apart == 1 || apart == order.size() - 1)) {
      // Neighbours have room outside the ring.
      return bent(from, to, -inward * (hasWayBack ? OUTWARD_RADIANS : 0) - bend);
    }
    // An arrow that skips few states would graze them. It makes way, together with its way back.
    double detour = 0;
    while (detour < MAX_DETOUR_RADIANS
        && crossesState(bent(from, to, inward * (detour - bend)), label)) {
      detour += DETOUR_STEP_RADIANS;
    }
    return bent(from, to, inward * detour - bend);
  }

  /** It leaves so far clockwise of the straight line. */
  private Curve bent(Spot from, Spot to, double radians) {
    double leaving = from.radiansTo(to) + radians;
    double arriving = to.radiansTo(from) - radians;
    return Curve.between(
        from.moved(leaving, stateRadius),
        leaving,
        to.moved(arriving, stateRadius),
        arriving,
        from.distanceTo(to) / 4);
  }

  private boolean crossesState(Curve curve, Label label) {
    double least = stateRadius + CLEARANCE_OF_STATE;
    List<Spot> line = curve.outline();
    return order.stream()
        .filter(state -> !state.equals(label.from()) && !state.equals(label.to()))
        .map(this::centreOf)
        .anyMatch(centre -> centre.distanceTo(line) < least);
  }
}
