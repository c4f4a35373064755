package flyspot.app.figures.sketch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Shape;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class SketcherTest {
  private static final Shape CIRCLE =
      FigureDictionary.bundled().entry("ellipse").orElseThrow().shape();

  private static double length(Ink ink) {
    return ink.strokes().stream().mapToDouble(Stroke::length).sum();
  }

  @Test
  void theStrokesOfAnExactSketchCoverTheOutlineOnce() {
    Set<Integer> strokeCounts = new TreeSet<>();
    for (int seed = 0; seed < 50; seed++) {
      Ink ink = new Sketcher(seed).exact(CIRCLE);
      assertEquals(Math.PI, length(ink) / ink.bounds().width(), 0.005);
      assertEquals(1, ink.bounds().height() / ink.bounds().width(), 0.002);
      strokeCounts.add(ink.strokes().size());
    }
    assertEquals(Set.of(1, 2, 3, 4, 5), strokeCounts);
  }

  @Test
  void aConnectorAddsToTheFigureOfTheSameSeed() {
    for (int seed = 0; seed < 50; seed++) {
      Ink alone = new Sketcher(seed).exact(CIRCLE);
      double added =
          (length(new Sketcher(seed).withConnector(CIRCLE)) - length(alone))
              / alone.bounds().width();
      assertTrue(added > 0.39 && added < 1.01, "added " + added);
    }
  }
}
