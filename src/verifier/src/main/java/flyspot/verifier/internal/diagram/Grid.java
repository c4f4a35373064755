package flyspot.verifier.internal.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays states out on a diagonal. An arrow leaves along its state's row and turns into the column of
 * its target. Its label has the cell at that corner to itself, so any machine fits.
 */
final class Grid {
  private static final double GAP = 5;
  private static final double CORNER = 14;
  private static final double UP_AND_LEFT = 1.25 * Math.PI;

  private final List<String> states;
  private final double radius;
  private final List<Label> labels;

  /** How far a loop reaches from the centre of its state, in each direction. */
  private final double loopReach;

  /** One more than there are states; arrows that end in the open do so in the last column. */
  private final double[] columns;

  private final double[] rows;

  Grid(List<String> states, double radius, List<Label> labels) {
    this.states = states;
    this.radius = radius;
    this.labels = labels;
    loopReach = GAP / 2 - Curve.loop(Spot.CENTRE, radius, UP_AND_LEFT).at(0.5).x();
    // At first these hold the room that is needed before each column and row.
    columns = new double[states.size() + 1];
    rows = new double[states.size() + 1];
    for (Label label : labels) {
      int after = leadsBack(label) ? 1 : 0;
      int column = columnOf(label) + after;
      int row = states.indexOf(label.from()) + after;
      columns[column] =
          Math.max(columns[column], label.width() + (label.isLoop() ? loopReach : CORNER));
      rows[row] = Math.max(rows[row], label.height() + (label.isLoop() ? loopReach : GAP));
    }
    for (int i = 1; i <= states.size(); i++) {
      columns[i] = columns[i - 1] + radius + GAP + Math.max(radius + CORNER, columns[i]);
      rows[i] = rows[i - 1] + Math.max(2 * radius + CORNER, rows[i] + 3 * GAP);
    }
  }

  Plan plan() {
    Map<String, Spot> centres = new LinkedHashMap<>();
    for (int i = 0; i < states.size(); i++) {
      centres.put(states.get(i), new Spot(columns[i], rows[i]));
    }
    List<Arrow> arrows = labels.stream().map(this::arrow).toList();
    List<Box> further = arrows.stream().map(arrow -> arrow.labelBox().grown(CORNER)).toList();
    return Plan.around(centres, radius, arrows, further, true);
  }

  private int columnOf(Label label) {
    return label.isOpen() ? states.size() : states.indexOf(label.to());
  }

  private boolean leadsBack(Label label) {
    return columnOf(label) < states.indexOf(label.from());
  }

  private Arrow arrow(Label label) {
    int row = states.indexOf(label.from());
    int column = columnOf(label);
    double x = columns[column];
    double y = rows[row];
    if (label.isLoop()) {
      Curve loop = Curve.loop(new Spot(x, y), radius, UP_AND_LEFT);
      Box box =
          new Box(
              x - loopReach - label.width(),
              y - loopReach - label.height(),
              label.width(),
              label.height());
      return new Arrow(label, loop.path(), loop.head(), box);
    }
    int way = leadsBack(label) ? -1 : 1;
    Spot start = new Spot(columns[row] + way * radius, y);
    Spot middle =
        new Spot(x - way * (CORNER + label.width() / 2), y - way * (GAP + label.height() / 2));
    Box box = Box.around(middle, label.width(), label.height());
    if (label.isOpen()) {
      Curve open = Curve.straight(start, new Spot(x, y));
      return new Arrow(label, open.path(), open.head(), box);
    }
    Spot before = new Spot(x - way * CORNER, y);
    Spot corner = new Spot(x, y);
    Spot after = new Spot(x, y + way * CORNER);
    Spot end = new Spot(x, rows[column] - way * radius);
    String turn = "C" + before.toward(corner, 0.5) + " " + after.toward(corner, 0.5) + " " + after;
    return new Arrow(
        label,
        "M" + start + "L" + before + turn + "L" + end,
        Curve.straight(after, end).head(),
        box);
  }
}
