package flyspot.app.kanji;

import flyspot.app.eval.Progress;
import flyspot.app.eval.internal.parallel.Batch;
import flyspot.app.kanji.internal.scanning.Frames;
import flyspot.recognizers.Method;
import flyspot.recognizers.corners.CornerClassifier;
import flyspot.recognizers.corners.CornerCoding;
import flyspot.recognizers.corners.CornerFeature;
import flyspot.recognizers.corners.internal.pictures.FrequencyPicture;
import flyspot.recognizers.skeleton.Point;
import java.util.Arrays;
import java.util.List;

/** How often each cell of the frame holds ink or a node: Figs. 2 and 3 of Shen and others. */
public final class FrequencyMaps {
  private static final int CELLS = CornerClassifier.FRAME_SIZE;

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
    return FrequencyPicture.text(ink, nodes);
  }

  /** The two maps, and a third of the nodes that gave the codes. */
  public String svg() {
    return FrequencyPicture.svg(ink, nodes, nearest);
  }

  private static List<List<Integer>> rows(int[][] map) {
    return Arrays.stream(map).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}
