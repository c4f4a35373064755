package flyspot.verifier.internal.diagram;

import java.util.List;
import java.util.stream.IntStream;

/** A cubic Bézier curve with an arrowhead at its end. */
record Curve(Spot start, Spot firstHandle, Spot secondHandle, Spot end) {
  private static final double HEAD_LENGTH = 12;
  private static final double HEAD_RADIANS = 0.35;
  private static final double LOOP_HALF_WIDTH = 16;
  private static final double LOOP_HANDLE = 50;
  private static final int PIECES = 24;

  /** The directions point away from each end, into the curve. */
  static Curve between(Spot start, double leaving, Spot end, double arriving, double handle) {
    return new Curve(start, start.moved(leaving, handle), end.moved(arriving, handle), end);
  }

  static Curve straight(Spot start, Spot end) {
    return new Curve(start, start.toward(end, 1 / 3.0), start.toward(end, 2 / 3.0), end);
  }

  static Curve loop(Spot state, double radius, double outward) {
    double leaving = outward - LOOP_HALF_WIDTH / radius;
    double arriving = outward + LOOP_HALF_WIDTH / radius;
    return between(
        state.moved(leaving, radius),
        leaving,
        state.moved(arriving, radius),
        arriving,
        LOOP_HANDLE);
  }

  /** The curve as SVG path data. */
  String path() {
    return "M" + start + "C" + firstHandle + " " + secondHandle + " " + end;
  }

  /** The arrowhead as SVG path data. */
  String head() {
    List<Spot> corners = headOutline();
    return "M" + end + "L" + corners.get(1) + " " + corners.get(2) + "z";
  }

  List<Spot> headOutline() {
    double back = end.radiansTo(at(0.95));
    return List.of(
        end,
        end.moved(back + HEAD_RADIANS, HEAD_LENGTH),
        end.moved(back - HEAD_RADIANS, HEAD_LENGTH),
        end);
  }

  /** Straight pieces that follow the curve. */
  List<Spot> outline() {
    return IntStream.rangeClosed(0, PIECES).mapToObj(i -> at((double) i / PIECES)).toList();
  }

  Box bounds() {
    return outline().stream()
        .map(spot -> Box.around(spot, 0, 0))
        .reduce(Box::joined)
        .orElseThrow()
        .grown(HEAD_LENGTH / 2);
  }

  Spot at(double share) {
    Spot middle = firstHandle.toward(secondHandle, share);
    Spot before = start.toward(firstHandle, share).toward(middle, share);
    return before.toward(middle.toward(secondHandle.toward(end, share), share), share);
  }
}
