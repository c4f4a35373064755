package flyspot.kernel;

import java.util.List;

/**
 * Handwriting as a pen made it. Ink that has been through the tablet has whole-number coordinates,
 * the tablet's counts, and a time for each point.
 *
 * @param strokes in the order of writing
 * @param mmPerUnit the size of a step of 1 in x or y, or {@link #NO_UNITS}
 */
public record Ink(List<Stroke> strokes, double mmPerUnit) {
  /** The scale of ink whose real size is not known. */
  public static final double NO_UNITS = 0;

  public Ink {
    strokes = List.copyOf(strokes);
    if (!Double.isFinite(mmPerUnit) || mmPerUnit < 0) {
      throw new BadInputException("a unit of " + mmPerUnit + " mm is not possible");
    }
  }

  /** Ink without units. */
  public static Ink of(List<Stroke> strokes) {
    return new Ink(strokes, NO_UNITS);
  }

  /** Ink without units. */
  public static Ink of(Stroke... strokes) {
    return of(List.of(strokes));
  }

  public boolean hasUnits() {
    return mmPerUnit > 0;
  }

  /** The box around all points; without strokes, a point at the origin. */
  public Box bounds() {
    return strokes.stream().map(Stroke::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
  }

  /** The strokes with these indices, counted from 0. */
  public Ink select(List<Integer> indices) {
    return new Ink(indices.stream().map(strokes::get).toList(), mmPerUnit);
  }
}
