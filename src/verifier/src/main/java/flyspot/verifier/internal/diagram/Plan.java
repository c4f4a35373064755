package flyspot.verifier.internal.diagram;

import flyspot.verifier.internal.TextWidth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where everything in a diagram lies. No label touches another, an arrow or a state.
 *
 * @param isGrid whether the arrows run along rows and columns
 */
public record Plan(
    Map<String, Spot> centres, double stateRadius, List<Arrow> arrows, Box bounds, boolean isGrid) {
  public static final int STATE_FONT_SIZE = 15;

  /** Room for a reader who lacks the font that widths are known for. */
  public static final double WIDER_FONT = 1.15;

  private static final double MARGIN = 16;
  private static final double SMALLEST_RADIUS = 28;

  /** The first state is put on the left. */
  public static Plan of(List<String> states, List<Label> labels) {
    double widest = states.stream().mapToDouble(name -> TextWidth.sans(name, true)).max().orElse(0);
    double radius = Math.max(SMALLEST_RADIUS, Math.ceil(7 + STATE_FONT_SIZE * widest / 2));
    return Ring.plan(states, radius, labels)
        .orElseGet(() -> new Grid(states, radius, labels).plan());
  }

  /** The boxes are those of arrows that may reach beyond all states and labels. */
  static Plan around(
      Map<String, Spot> centres,
      double radius,
      List<Arrow> arrows,
      List<Box> further,
      boolean isGrid) {
    List<Box> all = new ArrayList<>(further);
    centres.values().forEach(centre -> all.add(Box.around(centre, 2 * radius, 2 * radius)));
    arrows.forEach(arrow -> all.add(arrow.labelBox()));
    Box bounds = all.stream().reduce(Box::joined).orElse(Box.around(Spot.CENTRE, 0, 0));
    return new Plan(centres, radius, arrows, bounds.grown(MARGIN), isGrid);
  }

  public Spot centreOf(String state) {
    return Objects.requireNonNull(centres.get(state));
  }
}
