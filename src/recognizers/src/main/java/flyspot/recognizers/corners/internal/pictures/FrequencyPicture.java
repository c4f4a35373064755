package flyspot.recognizers.corners.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.skeleton.internal.pictures.Panel;
import java.util.Arrays;
import java.util.List;

/** Draws Figs. 2 and 3. A map holds a count for each cell of the frame, row by row. */
public final class FrequencyPicture {
  private static final int CELLS = CornerClassifier.FRAME_SIZE;
  private static final int BLOCK = 2;
  private static final String SHADES = " .:-=+*#%@";

  private FrequencyPicture() {}

  /** The two maps side by side for a terminal, a character for four cells. */
  public static String text(int[][] ink, int[][] nodes) {
    List<String> left = shaded(ink);
    List<String> right = shaded(nodes);
    StringBuilder text =
        new StringBuilder("Ink (Fig. 2)" + " ".repeat(CELLS / BLOCK - 8) + "Nodes (Fig. 3)\n");
    for (int row = 0; row < left.size(); row++) {
      text.append((left.get(row) + "    " + right.get(row)).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** The two maps, and a third of the nodes that gave the codes. */
  public static String svg(int[][] ink, int[][] nodes, int[][] nearest) {
    Svg svg = new Svg();
    draw(svg, 0, "Ink", ink);
    draw(svg, 1, "Nodes", nodes);
    draw(svg, 2, "Nearest nodes", nearest);
    return svg.document(Panel.width(3), Panel.HEIGHT, "Where ink and nodes lie in the frame");
  }

  private static void draw(Svg svg, int column, String caption, int[][] map) {
    int most = most(map);
    Panel panel = new Panel(svg, column, 0, CELLS, caption + " (black: " + most + ")");
    for (int y = 0; y < CELLS; y++) {
      for (int x = 0; x < CELLS; x++) {
        if (map[y][x] > 0) {
          panel.shade(x, y, map[y][x] / (double) most);
        }
      }
    }
  }

  private static List<String> shaded(int[][] map) {
    int[][] blocks = new int[CELLS / BLOCK][CELLS / BLOCK];
    for (int y = 0; y < CELLS; y++) {
      for (int x = 0; x < CELLS; x++) {
        blocks[y / BLOCK][x / BLOCK] += map[y][x];
      }
    }
    int most = most(blocks);
    return Arrays.stream(blocks).map(row -> shaded(row, most)).toList();
  }

  private static String shaded(int[] row, int most) {
    StringBuilder text = new StringBuilder();
    for (int count : row) {
      text.append(SHADES.charAt(count * SHADES.length() / (most + 1)));
    }
    return text.toString();
  }

  private static int most(int[][] map) {
    return Arrays.stream(map).flatMapToInt(Arrays::stream).max().orElse(0);
  }
}
