package flyspot.scanner;

import flyspot.kernel.Bitmap;
import flyspot.kernel.ExtremalPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The extremal points as defined by runs of ink, with no state machine. */
final class RunDefinition {
  private RunDefinition() {}

  /** A run from its top row to the row just below it. */
  private record Run(int top, int below) {
    boolean touches(Run other) {
      return top <= other.below && other.top <= below;
    }
  }

  static List<ExtremalPoint> points(Bitmap picture) {
    List<ExtremalPoint> points = new ArrayList<>();
    for (int x = 0; x <= picture.width(); x++) {
      int h = 0;
      for (Map.Entry<Integer, ExtremalPoint.Kind> event :
          events(runs(picture, x - 1), runs(picture, x)).entrySet()) {
        ExtremalPoint.Kind kind = event.getValue();
        points.add(new ExtremalPoint(kind, x, event.getKey(), h));
        h += kind == ExtremalPoint.Kind.Q || kind == ExtremalPoint.Kind.V ? 1 : 0;
      }
    }
    return points;
  }

  private static SortedMap<Integer, ExtremalPoint.Kind> events(
      List<Run> previous, List<Run> current) {
    SortedMap<Integer, ExtremalPoint.Kind> events = new TreeMap<>();
    addEnds(current, previous, ExtremalPoint.Kind.Q, ExtremalPoint.Kind.U, events);
    addEnds(previous, current, ExtremalPoint.Kind.R, ExtremalPoint.Kind.W, events);
    return events;
  }

  private static void addEnds(
      List<Run> runs,
      List<Run> neighbours,
      ExtremalPoint.Kind alone,
      ExtremalPoint.Kind further,
      Map<Integer, ExtremalPoint.Kind> events) {
    for (Run run : runs) {
      List<Run> touched = neighbours.stream().filter(run::touches).toList();
      if (touched.isEmpty()) {
        events.put(run.below, alone);
      } else if (touched.stream().allMatch(other -> other.below <= run.below)) {
        events.put(run.below, ExtremalPoint.Kind.V);
      }
      touched.stream().skip(1).forEach(other -> events.put(other.top, further));
    }
  }

  private static List<Run> runs(Bitmap picture, int x) {
    List<Run> runs = new ArrayList<>();
    for (int y = 0; y < picture.height(); y++) {
      if (picture.isInk(x, y) && !picture.isInk(x, y - 1)) {
        int below = y;
        while (picture.isInk(x, below)) {
          below++;
        }
        runs.add(new Run(y, below));
      }
    }
    return runs;
  }
}
