package flyspot.verifier.internal.diagram;

/** A cubic Bézier curve with an arrowhead at its end. */
public record Curve(Spot start, Spot firstHandle, Spot secondHandle, Spot end) {
  private static final double HEAD_LENGTH = 11;
  private static final double HEAD_RADIANS = 0.35;

  /** The curve as SVG path data. */
  public String path() {
    return "M" + start + "C" + firstHandle + " " + secondHandle + " " + end;
  }

  /** The arrowhead as SVG path data. */
  public String head() {
    double back = end.radiansTo(at(0.95));
    return "M"
        + end
        + "L"
        + end.moved(back + HEAD_RADIANS, HEAD_LENGTH)
        + " "
        + end.moved(back - HEAD_RADIANS, HEAD_LENGTH)
        + "z";
  }

  Spot at(double share) {
    Spot middle = firstHandle.toward(secondHandle, share);
    Spot before = start.toward(firstHandle, share).toward(middle, share);
    return before.toward(middle.toward(secondHandle.toward(end, share), share), share);
  }
}
