package flyspot.recognizers.figures.internal.pictures;

import flyspot.kernel.internal.Text;
import flyspot.recognizers.figures.Point;
import java.util.List;

/** Paths of points as SVG, for the gallery and for exported drawings. */
public final class SvgPaths {

  private SvgPaths() {}

  public static boolean isLoop(List<Point> path) {
    return path.size() > 2 && path.get(0).equals(path.get(path.size() - 1));
  }

  /** SVG path data. A single point becomes a line of no length, which round caps show as a dot. */
  public static String data(List<List<Point>> paths) {
    StringBuilder data = new StringBuilder();
    for (List<Point> path : paths) {
      for (int i = 0; i < path.size() - (isLoop(path) ? 1 : 0); i++) {
        data.append(i == 0 ? "M" : "L")
            .append(Text.decimal(path.get(i).x()))
            .append(' ')
            .append(Text.decimal(path.get(i).y()));
      }
      data.append(isLoop(path) ? "Z" : path.size() == 1 ? "h0" : "");
    }
    return data.toString();
  }
}
