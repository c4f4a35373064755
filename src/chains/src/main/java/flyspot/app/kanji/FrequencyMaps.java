package flyspot.app.kanji;

import flyspot.app.eval.Batch;
import flyspot.app.eval.Progress;
import flyspot.kernel.internal.Svg;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature;
import flyspot.recognizers.skeleton.Point;
import java.util.Arrays;
import java.util.List;

/** How often each cell of the frame holds ink or a node: Figs. 2 and 3 of Shen and others. */
public final class FrequencyMaps {
  private static final int CELLS = CornerClassifier.FRAME_SIZE;
  private static final int BLOCK = 2;
  private static final String SHADES = " .:-=+*#%@";

  private final int[][] ink = new int[CELLS][CELLS];
  private final int[][] nodes = new int[CELLS][CELLS];
  private final int[][] nearest = new int[CELLS][CELLS];

  private FrequencyMaps() {}

  /** Scans and codes the samples as {@code paper} does. */
  public static FrequencyMaps of(List<KanjiSample> samples, Progress progress) {
    FrequencyMaps maps = new FrequencyMaps();
    Frames frames = Frames.standard(CELLS);
    Batch.map(
        samples,
        sample -> maps.add(CornerCoding.of(frames.scan(sample.paper()), Method.PAPER)),
        progress);
    return maps;
  }

  private synchronized FrequencyMaps add(CornerCoding coding) {
    for (int y = 0; y < CELLS; y++) {
      for (int x = 0; x < CELLS; x++) {
        ink[y][x] += coding.frame().isInk(x, y) ? 1 : 0;
      }
    }
    coding.nodes().forEach(node -> count(nodes, node));
    coding.features().stream().map(CornerFeature::node).forEach(node -> count(nearest, node));
    return this;
  }

  private static void count(int[][] map, Point at) {
    map[(int) Math.round(at.y())][(int) Math.round(at.x())]++;
  }

  /** For each cell, row by row, the number of samples with ink there. */
  public List<List<Integer>> ink() {
    return rows(ink);
  }

  /** For each cell, row by row, the number of nodes there. */
  public List<List<Integer>> nodes() {
    return rows(nodes);
  }

  /** The two maps side by side for a terminal, a character for four cells. */
  public String text() {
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
  public String svg() {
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

  private static List<List<Integer>> rows(int[][] map) {
    return Arrays.stream(map).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}
