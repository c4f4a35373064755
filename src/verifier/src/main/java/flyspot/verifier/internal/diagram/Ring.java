package flyspot.verifier.internal.diagram;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.diagram.Arrow.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Lays states out on a circle, with each label where it covers the least. */
public final class Ring {
  private static final double MARGIN = 16;
  private static final double GAP_BETWEEN_STATES = 150;
  private static final double BEND_RADIANS = 0.17;
  private static final double LOOP_RADIANS = 0.4;
  private static final double LOOP_HANDLE = 55;
  private static final int MAX_LINES = 6;
  private static final int SAMPLES_OF_A_CURVE = 40;

  /** With more arrows than this no placing of labels gives a clear picture. */
  private static final int MAX_ARROWS_TO_TIDY = 300;

  private final List<String> order;
  private final double stateRadius;
  private final double ringRadius;
  private final List<Arrow> arrows = new ArrayList<>();
  private Box bounds = Box.around(Spot.CENTRE, 0, 0);

  /** The labels are by the two states of each arrow. The first state is put on the left. */
  public Ring(List<String> states, Map<List<String>, List<String>> labels) {
    order = new ArrayList<>(states);
    stateRadius = Math.max(26, 8 + 4.6 * states.stream().mapToInt(String::length).max().orElse(0));
    ringRadius =
        states.size() == 1
            ? 0
            : (stateRadius + GAP_BETWEEN_STATES / 2) / Math.sin(Math.PI / states.size());
    if (labels.size() <= MAX_ARROWS_TO_TIDY) {
      shortenArrows(labels.keySet());
    }
    Map<List<String>, Curve> curves = new LinkedHashMap<>();
    labels.keySet().forEach(ends -> curves.put(ends, curve(ends, labels.keySet())));
    order.forEach(state -> cover(Box.around(centreOf(state), 2 * stateRadius, 2 * stateRadius)));
    curves.forEach(
        (ends, curve) ->
            place(ends, curve, shortened(labels.getOrDefault(ends, List.of())), curves));
  }

  public List<Arrow> arrows() {
    return arrows;
  }

  public Spot centreOf(String state) {
    return Spot.CENTRE.moved(radiansOf(state), ringRadius);
  }

  public double stateRadius() {
    return stateRadius;
  }

  public double left() {
    return bounds.left() - MARGIN;
  }

  public double top() {
    return bounds.top() - MARGIN;
  }

  public double width() {
    return bounds.width() + 2 * MARGIN;
  }

  public double height() {
    return bounds.height() + 2 * MARGIN;
  }

  private double radiansOf(String state) {
    return Math.PI + 2 * Math.PI * order.indexOf(state) / order.size();
  }

  /** Swaps states as long as that makes the arrows shorter. */
  private void shortenArrows(Set<List<String>> ends) {
    double best = totalLength(ends);
    for (double before = best + 1; best < before; ) {
      before = best;
      for (int a = 1; a < order.size(); a++) {
        for (int b = a + 1; b < order.size(); b++) {
          Collections.swap(order, a, b);
          double length = totalLength(ends);
          if (length < best - 1) {
            best = length;
          } else {
            Collections.swap(order, a, b);
          }
        }
      }
    }
  }

  private double totalLength(Set<List<String>> ends) {
    return ends.stream()
        .filter(pair -> !pair.get(1).equals(StateTable.ANY))
        .mapToDouble(pair -> centreOf(pair.get(0)).distanceTo(centreOf(pair.get(1))))
        .sum();
  }

  private Curve curve(List<String> ends, Set<List<String>> all) {
    Spot from = centreOf(ends.get(0));
    double outward = radiansOf(ends.get(0));
    if (ends.get(1).equals(StateTable.ANY)) {
      // An arrow to no state in particular ends in the open.
      Spot start = from.moved(outward + 3 * LOOP_RADIANS, stateRadius);
      return between(
          start,
          outward + 3 * LOOP_RADIANS,
          start.moved(outward + 3 * LOOP_RADIANS, 2 * LOOP_HANDLE),
          outward + 3 * LOOP_RADIANS + Math.PI,
          1);
    }
    if (ends.get(0).equals(ends.get(1))) {
      double leaving = outward - LOOP_RADIANS;
      double arriving = outward + LOOP_RADIANS;
      return between(
          from.moved(leaving, stateRadius),
          leaving,
          from.moved(arriving, stateRadius),
          arriving,
          LOOP_HANDLE);
    }
    Spot to = centreOf(ends.get(1));
    double bend = all.contains(List.of(ends.get(1), ends.get(0))) ? BEND_RADIANS : 0;
    double leaving = from.radiansTo(to) - bend;
    double arriving = to.radiansTo(from) + bend;
    return between(
        from.moved(leaving, stateRadius),
        leaving,
        to.moved(arriving, stateRadius),
        arriving,
        from.distanceTo(to) / 4);
  }

  private static Curve between(
      Spot start, double leaving, Spot end, double arriving, double handle) {
    return new Curve(start, start.moved(leaving, handle), end.moved(arriving, handle), end);
  }

  private static List<String> shortened(List<String> lines) {
    List<String> kept = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MAX_LINES)));
    if (lines.size() > MAX_LINES) {
      kept.set(MAX_LINES - 1, "and " + (lines.size() - MAX_LINES + 1) + " more");
    }
    return kept;
  }

  private void place(
      List<String> ends, Curve curve, List<String> lines, Map<List<String>, Curve> curves) {
    Box box = Box.forText(curve.at(0.5), lines);
    if (ends.get(0).equals(ends.get(1))) {
      double outward = radiansOf(ends.get(0));
      double clearance =
          (Math.abs(Math.cos(outward)) * box.width() + Math.abs(Math.sin(outward)) * box.height())
              / 2;
      box = Box.forText(curve.at(0.5).moved(outward, clearance + 3), lines);
    } else if (curves.size() <= MAX_ARROWS_TO_TIDY) {
      box =
          DoubleStream.of(0.4, 0.5, 0.3, 0.6, 0.22, 0.7, 0.15, 0.78, 0.1)
              .mapToObj(share -> Box.forText(curve.at(share), lines))
              .min(Comparator.comparingInt(place -> clutter(place, curve, curves)))
              .orElseThrow();
    }
    arrows.add(new Arrow(ends.get(0), ends.get(1), curve, lines, box));
    cover(box);
    cover(Box.around(curve.end(), 0, 0));
  }

  private int clutter(Box box, Curve own, Map<List<String>, Curve> curves) {
    int clutter =
        SAMPLES_OF_A_CURVE * (int) arrows.stream().filter(a -> a.labelBox().overlaps(box)).count();
    for (Curve curve : curves.values()) {
      for (int i = 0; i <= SAMPLES_OF_A_CURVE; i++) {
        boolean isEnd = i == 0 || i == SAMPLES_OF_A_CURVE;
        if ((isEnd || !curve.equals(own))
            && box.overlaps(Box.around(curve.at((double) i / SAMPLES_OF_A_CURVE), 6, 6))) {
          clutter += isEnd ? SAMPLES_OF_A_CURVE : 1;
        }
      }
    }
    return clutter;
  }

  private void cover(Box box) {
    bounds = bounds.joined(box);
  }
}
