package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.app.figures.sketch.Sketcher;
import flyspot.kernel.Ink;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Each try redraws all figures, in a stroke order, direction, splitting, start, angle and size. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class FigureInvarianceTest {
  private static final FigureReader TUNED = FigureReader.of(Method.TUNED);
  private static final List<FigureDictionary.Entry> FIGURES = FigureDictionary.bundled().entries();

  private static List<String> labels(FigureReader reader, Ink ink) {
    return reader.read(ink).drawing().figures().stream().map(Figure::label).toList();
  }

  @Property(seed = "5")
  void everyFigureKeepsItsLabelHoweverItIsDrawn(@ForAll long seed) {
    for (FigureDictionary.Entry figure : FIGURES) {
      assertEquals(
          List.of(figure.label()),
          labels(TUNED, new Sketcher(seed).exact(figure.shape())),
          "seed " + seed);
    }
  }

  @Property(seed = "5")
  void everyFigureKeepsItsLabelWhenJoinedToAConnector(@ForAll long seed) {
    for (FigureDictionary.Entry figure : FIGURES) {
      assertEquals(
          List.of(figure.label()),
          labels(TUNED, new Sketcher(seed).withConnector(figure.shape())),
          "seed " + seed);
    }
  }
}
