package flyspot.recognizers.kanji.internal.dictionary;

import flyspot.recognizers.skeleton.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a kanji, with the items of the paper's Table 1, in a frame of 64 by 64. Points
 * and strokes refer to each other by index.
 *
 * @param crossings pairs of strokes that cross
 * @param joins pairs of strokes that are written in one go, with a bend between them
 * @param mayCross pairs of strokes so close that a hand may make them cross
 */
public record StandardForm(
    String label,
    List<KeyPoint> points,
    List<Stroke> strokes,
    List<Meeting> crossings,
    List<Meeting> joins,
    List<Pair> mayCross) {
  public static final int MOST_STROKES = 64;
  public static final int MOST_POINTS = 250;
  public static final int MOST_VIA_POINTS = 6;

  /** A feature point. Its degree is the number of directions in which lines leave it. */
  public record KeyPoint(Point at, List<Integer> directions, int weight) {
    /** Of the lines that leave the point, the one nearest to a course. */
    public int directionNearest(double course) {
      int nearest = directions.get(0);
      for (int direction : directions) {
        if (Point.angleBetween(direction, course) < Point.angleBetween(nearest, course)) {
          nearest = direction;
        }
      }
      return nearest;
    }
  }

  /**
   * A line without a bend.
   *
   * @param via points between the ends, if the line is curved
   * @param hook where the flick after the stroke ends; as in the paper, it is no stroke of its own
   */
  public record Stroke(
      int from,
      int to,
      int direction,
      int length,
      int weight,
      List<Point> via,
      @Nullable Point hook) {}

  /** Two strokes and the point where they meet. */
  public record Meeting(int point, int first, int second) {}

  /** Two strokes. */
  public record Pair(int first, int second) {}

  /** A stroke from end to end, without its hook. */
  public List<Point> line(Stroke stroke) {
    List<Point> line = new ArrayList<>(stroke.via().size() + 3);
    line.add(points.get(stroke.from()).at());
    line.addAll(stroke.via());
    line.add(points.get(stroke.to()).at());
    return line;
  }

  /** What the pen draws between lifts: joined strokes as one line, with their hooks. */
  public List<List<Point>> penLines() {
    List<List<Point>> lines = new ArrayList<>();
    int penAt = -1;
    for (Stroke stroke : strokes) {
      List<Point> line = line(stroke);
      if (stroke.hook() != null) {
        line.add(stroke.hook());
      }
      if (stroke.from() == penAt) {
        lines.get(lines.size() - 1).addAll(line.subList(1, line.size()));
      } else {
        lines.add(line);
      }
      penAt = stroke.hook() == null ? stroke.to() : -1;
    }
    return lines;
  }

  public StandardForm withPoints(List<KeyPoint> others) {
    return new StandardForm(label, others, strokes, crossings, joins, mayCross);
  }
}
