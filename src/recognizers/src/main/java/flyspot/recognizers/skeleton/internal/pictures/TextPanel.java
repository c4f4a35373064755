package flyspot.recognizers.skeleton.internal.pictures;

import flyspot.kernel.Bitmap;
import flyspot.recognizers.skeleton.Point;
import flyspot.recognizers.skeleton.internal.geometry.LineElements;
import java.util.Arrays;
import java.util.List;

/** A frame drawn for a terminal, where a character is two cells high. */
public final class TextPanel {
  private final char[][] rows;

  public TextPanel(int cells) {
    rows = new char[cells / 2][cells];
    for (char[] row : rows) {
      Arrays.fill(row, ' ');
    }
  }

  public TextPanel cells(Bitmap bitmap, char mark) {
    for (int y = 0; y < bitmap.height(); y++) {
      for (int x = 0; x < bitmap.width(); x++) {
        if (bitmap.isInk(x, y)) {
          rows[y / 2][x] = mark;
        }
      }
    }
    return this;
  }

  public void line(List<Point> line, char mark) {
    LineElements.of(List.of(line), 0.5)
        .forEach(piece -> mark(new Point(piece.x(), piece.y()), mark));
  }

  public void mark(Point at, char mark) {
    int x = (int) Math.round(at.x());
    int y = (int) Math.round(at.y());
    if (x >= 0 && y >= 0 && y / 2 < rows.length && x < rows[0].length) {
      rows[y / 2][x] = mark;
    }
  }

  /** The rows from the first to the last with a mark, each with its line end. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (char[] row : rows) {
      text.append(new String(row).stripTrailing()).append('\n');
    }
    return text.toString().replaceAll("^\n+|(?<=\n)\n+$", "");
  }
}
