package flyspot.recognizers.characters.internal.paper;

import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import flyspot.recognizers.characters.internal.paper.Segments.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Section 4.1 for one stroke: its segments, and the patterns by which candidates are sought.
 *
 * @param runs the directions before noise is removed
 * @param readings the stroke as written, then without each suspected ornament
 */
public record StrokeShape(List<Segment> runs, List<Segment> segments, List<Reading> readings) {
  /** The distance between points after preprocessing: 2% of the character. */
  static final float SPACING = Grid.SIDE * 0.02f;

  private static final int SPAN = 3;
  private static final int LOOP_SPAN = 10;
  private static final int SHORTEST_SEGMENT = 3;
  private static final int SHORTEST_LOOP_SEGMENT = 5;
  private static final double ORNAMENT_SHARE = 0.2;
  private static final int MOST_POINTS = 1000;

  /** A pattern, and which ornament was left out for it. */
  public record Reading(String without, StrokePattern pattern) {
    int turns() {
      return pattern.form().turns().size();
    }
  }

  /** Analyses a stroke of a character that fills the grid. */
  public static StrokeShape of(Polyline stroke) {
    Polyline points = preprocessed(stroke);
    List<Segment> runs = Segments.runs(points, SPAN);
    List<Segment> segments = Segments.withoutNoise(runs, SHORTEST_SEGMENT);
    CompressedForm form = CompressedForm.of(segments);
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading("", StrokePattern.of(form, points)));

    boolean head = isOrnament(segments, 0, segments.subList(1, segments.size()), form);
    int last = segments.size() - 1;
    boolean tail = isOrnament(segments, last, segments.subList(0, last), form);
    if (head) {
      readings.add(trimmed("start ornament", points, segments, 1, last));
    }
    if (tail) {
      readings.add(trimmed("end ornament", points, segments, 0, last - 1));
    }
    if (head && tail && last > 1) {
      readings.add(trimmed("both ornaments", points, segments, 1, last - 1));
    }
    if (form.loops() > 0) {
      CompressedForm coarse =
          CompressedForm.of(
              Segments.withoutNoise(Segments.runs(points, LOOP_SPAN), SHORTEST_LOOP_SEGMENT));
      if (coarse.loops() < form.loops()) {
        readings.add(new Reading("loop ornament", StrokePattern.of(coarse, points)));
      }
    }
    return new StrokeShape(runs, segments, readings);
  }

  public StrokePattern asWritten() {
    return readings.get(0).pattern();
  }

  /** The reading with the fewest turns. In section 5.3 a person judged the ornaments. */
  public StrokePattern plainest() {
    return readings.stream().min(Comparator.comparingInt(Reading::turns)).orElseThrow().pattern();
  }

  // Equal spacing makes the spans independent of the pen's speed; the filter takes out jitter.
  private static Polyline preprocessed(Polyline stroke) {
    int count = Math.min(MOST_POINTS, 2 + (int) (stroke.length() / SPACING));
    Polyline even = stroke.resampled(count);
    float[] xy = new float[2 * count];
    for (int i = 0; i < count; i++) {
      int reach = i == 0 || i == count - 1 ? 0 : 1;
      xy[2 * i] = (even.x(i - reach) + 2 * even.x(i) + even.x(i + reach)) / 4;
      xy[2 * i + 1] = (even.y(i - reach) + 2 * even.y(i) + even.y(i + reach)) / 4;
    }
    return new Polyline(xy);
  }

  // Step 3, rule 2: the segment is short, and the stroke has fewer turns without it.
  private static boolean isOrnament(
      List<Segment> segments, int end, List<Segment> rest, CompressedForm form) {
    return segments.get(end).chords() <= ORNAMENT_SHARE * Segments.chords(segments)
        && CompressedForm.of(rest).turns().size() < form.turns().size();
  }

  private static Reading trimmed(
      String without, Polyline points, List<Segment> segments, int first, int last) {
    int from = Segments.chords(segments.subList(0, first));
    int to = points.size() - 1 - Segments.chords(segments.subList(last + 1, segments.size()));
    CompressedForm form = CompressedForm.of(segments.subList(first, last + 1));
    return new Reading(without, StrokePattern.of(form, points.part(from, to)));
  }
}
