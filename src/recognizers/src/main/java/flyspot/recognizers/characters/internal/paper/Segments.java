package flyspot.recognizers.characters.internal.paper;

import flyspot.recognizers.characters.internal.geometry.Direction;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.ArrayList;
import java.util.List;

/** Section 4.1, step 1: a stroke as a row of straight segments in eight directions. */
public final class Segments {
  /** The cosine of 32°. Without this slack a line between two directions would flicker. */
  private static final float STILL_ALONG = 0.85f;

  /**
   * A run of chords in one direction.
   *
   * @param chords its length
   * @param entersLeft whether the pen turned left into it; this settles a turn of exactly 180°
   */
  public record Segment(Direction direction, int chords, boolean entersLeft) {
    Segment longerBy(int more) {
      return new Segment(direction, chords + more, entersLeft);
    }
  }

  private Segments() {}

  /** Phase 1: the runs among the chords from each P(i) to P(i + span). */
  static List<Segment> runs(Polyline points, int span) {
    int reach = Math.min(span, points.size() - 1);
    List<Segment> runs = new ArrayList<>();
    float lastX = 0;
    float lastY = 0;
    for (int i = 0; i + reach < points.size(); i++) {
      float dx = points.x(i + reach) - points.x(i);
      float dy = points.y(i + reach) - points.y(i);
      int last = runs.size() - 1;
      if (i > 0
          && runs.get(last).direction().along(dx, dy) >= STILL_ALONG * Polyline.norm(dx, dy)) {
        runs.set(last, runs.get(last).longerBy(1));
      } else {
        runs.add(new Segment(Direction.of(dx, dy), 1, lastY * dx > lastX * dy));
      }
      lastX = dx;
      lastY = dy;
    }
    return runs;
  }

  /** Phase 2: runs too short to be meant go to their neighbours, the shortest first. */
  static List<Segment> withoutNoise(List<Segment> runs, int shortest) {
    List<Segment> segments = new ArrayList<>(runs);
    for (int chords = 1; chords < shortest; chords++) {
      for (int i = segments.size() - 1; i >= 0 && segments.size() > 1; i--) {
        if (i < segments.size() && segments.get(i).chords() <= chords) {
          dissolve(segments, i);
        }
      }
    }
    return segments;
  }

  static int chords(List<Segment> segments) {
    int chords = 0;
    for (Segment segment : segments) {
      chords += segment.chords();
    }
    return chords;
  }

  private static void dissolve(List<Segment> segments, int index) {
    int chords = segments.remove(index).chords();
    int heir = Math.max(0, index - 1);
    if (index > 0
        && index < segments.size()
        && segments.get(index).direction() == segments.get(heir).direction()) {
      chords += segments.remove(index).chords();
    }
    segments.set(heir, segments.get(heir).longerBy(chords));
  }
}
