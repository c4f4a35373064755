package flyspot.recognizers.skeleton.internal.training;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.Box;
import flyspot.recognizers.skeleton.internal.geometry.Lines;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes strokes straight into a frame, for synthetic training samples.
 *
 * @param frameSize the cells along a side of the frame
 * @param width the width of the round tip, in cells
 */
public record Pen(int frameSize, double width) {
  /** Where {@link #write} puts the points of these lines. */
  public UnaryOperator<Point> placing(List<List<Point>> lines) {
    return Box.around(lines).into(frameSize, width / 2, 1);
  }

  /** The lines, enlarged to fill the frame with their proportions kept. */
  public Bitmap write(List<List<Point>> lines) {
    boolean[] ink = new boolean[frameSize * frameSize];
    for (List<Point> line : Lines.mapped(lines, placing(lines))) {
      for (int i = 0; i < line.size(); i++) {
        draw(ink, line.get(Math.max(0, i - 1)), line.get(i));
      }
    }
    return Bitmap.of(frameSize, frameSize, (x, y) -> ink[y * frameSize + x]);
  }

  private void draw(boolean[] ink, Point a, Point b) {
    double radius = width / 2;
    int right = cell(Math.max(a.x(), b.x()) + radius);
    int bottom = cell(Math.max(a.y(), b.y()) + radius);
    for (int y = cell(Math.min(a.y(), b.y()) - radius); y <= bottom; y++) {
      for (int x = cell(Math.min(a.x(), b.x()) - radius); x <= right; x++) {
        ink[y * frameSize + x] |= Lines.distance(new Point(x, y), a, b) <= radius;
      }
    }
  }

  private int cell(double coordinate) {
    return (int) Math.max(0, Math.min(frameSize - 1, Math.round(coordinate)));
  }
}
