package flyspot.app.labs.internal.course.kanji;

import flyspot.kernel.internal.Svg;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import java.util.Base64;

/** A picture of all the samples that a student handed in for lab 7, and whether each counts. */
final class SampleSheet {
  static final String COUNTS = "counts";

  private static final int SIDE = 80;
  private static final int COLUMNS = 6;
  private static final int MARGIN = 12;
  private static final int COLUMN_WIDTH = 130;
  private static final int ROW_HEIGHT = SIDE + 50;
  private static final int LONGEST_NAME = 16;

  private final Svg svg = new Svg();
  private int count;

  /** The ink as it was written, in a small square PNG. */
  static byte[] thumbnail(Paper paper) {
    Paper.Box box = paper.inkBox().orElse(new Paper.Box(0, 0, paper.width(), paper.height()));
    double step = 1.1 * box.extent() / SIDE;
    double left = box.left() + (box.width() - step * SIDE) / 2;
    double top = box.top() + (box.height() - step * SIDE) / 2;
    return PictureEncoder.png(
        Paper.of(SIDE, SIDE, (x, y) -> meanDensity(paper, left + x * step, top + y * step, step)));
  }

  void add(byte[] thumbnail, String name, String label, String verdict) {
    int x = MARGIN + count % COLUMNS * COLUMN_WIDTH;
    int y = MARGIN + count / COLUMNS * ROW_HEIGHT;
    String colour = verdict.equals(COUNTS) ? Svg.BLACK : Svg.RED;
    String source = "data:image/png;base64," + Base64.getEncoder().encodeToString(thumbnail);
    svg.add("image", "x", x, "y", y, "width", SIDE, "height", SIDE, "href", source);
    svg.rect(x, y, SIDE, SIDE, "fill", "none", "stroke", Svg.GREY);
    svg.text(x, y + SIDE + 16, end(label) + " " + verdict, "fill", colour);
    svg.text(x, y + SIDE + 31, end(name), "font-size", 11);
    count++;
  }

  String svg() {
    int rows = (count + COLUMNS - 1) / COLUMNS;
    return svg.document(
        MARGIN + COLUMNS * COLUMN_WIDTH, MARGIN + rows * ROW_HEIGHT, "The samples handed in");
  }

  private static float meanDensity(Paper paper, double left, double top, double side) {
    int points = (int) Math.ceil(side);
    float sum = 0;
    for (int x = 0; x < points; x++) {
      for (int y = 0; y < points; y++) {
        sum += paper.densityAt(left + (x + 0.5) * side / points, top + (y + 0.5) * side / points);
      }
    }
    return sum / (points * points);
  }

  private static String end(String text) {
    int spare = text.codePointCount(0, text.length()) - LONGEST_NAME;
    return spare <= 0 ? text : "…" + text.substring(text.offsetByCodePoints(0, spare));
  }
}
