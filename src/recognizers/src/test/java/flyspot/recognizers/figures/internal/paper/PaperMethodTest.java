package flyspot.recognizers.figures.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Answer;
import flyspot.recognizers.figures.Cutting;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.FigureRecognizer;
import flyspot.recognizers.figures.Pen;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Step;
import flyspot.recognizers.figures.internal.dictionary.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperMethodTest {
  private static final FigureDictionary DICTIONARY = FigureDictionary.bundled();

  private static Chain chain(String label) {
    return Models.chains(DICTIONARY, shape -> true).stream()
        .filter(model -> model.source().entry() == DICTIONARY.labels().indexOf(label))
        .findFirst()
        .orElseThrow()
        .chain();
  }

  /** The paper's Figure 2: a connector that runs on into a printer, then the printer's rest. */
  private static Pen figureTwo(Cutting cutting) {
    List<Point> first = new ArrayList<>(List.of(new Point(900, 200), new Point(900, 500)));
    first.add(new Point(500, 500));
    first.addAll(Pen.arc(new Point(500, 950), new Point(900, 950), -100));
    first.addAll(Pen.arc(new Point(900, 950), new Point(1300, 950), 100));
    return new Pen(new FigureRecognizer(DICTIONARY, Method.PAPER, cutting))
        .stroke(first)
        .stroke(900, 500, 1300, 500, 1300, 950);
  }

  @Test
  void givesTableTwo() {
    List<String> labels = List.of("rectangle", "keyboard", "diamond", "trapezoid", "terminal");
    double[][] table = {
      {0, 2, 4, 4, 2}, {2, 0, 2, 2, 4}, {4, 2, 0, 4, 6}, {4, 2, 4, 0, 6}, {2, 4, 6, 6, 0}
    };
    for (int row = 0; row < labels.size(); row++) {
      for (int column = 0; column < labels.size(); column++) {
        Chain a = chain(labels.get(row));
        Chain b = chain(labels.get(column));
        int least = IntStream.range(0, 4).map(s -> a.dissimilarity(b, s)).min().orElseThrow();
        assertEquals(table[row][column], least / 16.0, labels.get(row) + " " + labels.get(column));
      }
    }
  }

  @Test
  void findsThePrinterOfTableThreeAtTheEighteenthTry() {
    Pen pen = figureTwo(Cutting.HPC);
    List<Integer> curves = pen.steps(Step.Element.class).stream().map(Step.Element::curve).toList();
    assertEquals(List.of(0, 0, 0, -1, 1, 0, 0), curves);

    List<List<Integer>> tries = pen.steps(Step.Try.class).stream().map(Step.Try::elements).toList();
    assertEquals(18, tries.size());
    assertEquals(List.of(1, 2, 3, 4, 5), tries.get(0));
    assertEquals(List.of(1, 2, 3, 4), tries.get(1));
    assertEquals(List.of(2, 3, 4, 5), tries.get(2));
    assertEquals(List.of(5), tries.get(14));
    assertEquals(List.of(1, 2, 3, 4, 5, 6, 7), tries.get(15));
    assertEquals(List.of(1, 2, 3, 4, 5, 6), tries.get(16));
    assertEquals(List.of(2, 3, 4, 5, 6, 7), tries.get(17));
    assertEquals(List.of("printer"), pen.labels());
    assertEquals(1, pen.answers(Answer.Lines.class).size());
    assertEquals(0, pen.drawing().connectors().get(0).end().figure().orElseThrow());
  }

  @Test
  void bruteForceFindsTheSameWithMoreTries() {
    Pen pen = figureTwo(Cutting.BRUTE);
    assertEquals(List.of("printer"), pen.labels());
    // All 31 subsets of five elements, then all seven, then the last of the seven sets of six.
    assertEquals(31 + 1 + 7, pen.sketch.tries());
  }

  @Test
  void onlyBruteForceSkipsAConnectorInTheMiddleOfAFigure() {
    for (Cutting cutting : Cutting.values()) {
      Pen pen =
          new Pen(new FigureRecognizer(DICTIONARY, Method.PAPER, cutting))
              .stroke(500, 900, 500, 500, 1100, 500)
              .stroke(1500, 200, 2000, 200)
              .stroke(1100, 500, 1100, 900, 500, 900);
      assertEquals(cutting == Cutting.BRUTE ? List.of("rectangle") : List.of(), pen.labels());
    }
  }

  @Test
  void waitingElementsBecomeConnectorsAtTheTimeOut() {
    Pen pen = new Pen(Method.PAPER).stroke(500, 900, 500, 500, 1100, 500);
    for (int report = 1; report < 300; report++) {
      pen.sketch.penUp();
    }
    assertEquals(List.of(), pen.sketch.answers());
    pen.sketch.penUp();
    assertEquals(2, pen.answers(Answer.Lines.class).get(0).parts().size());
    assertEquals(List.of(), pen.stroke(1100, 500, 1100, 900, 500, 900).labels());
  }

  @Test
  void theAreaThresholdIsQuadraticAndThenLinear() {
    int constant = Segmenter.areaThreshold(0);
    assertTrue(constant > 0);
    assertEquals(
        4 * (Segmenter.areaThreshold(128) - constant), Segmenter.areaThreshold(256) - constant);
    assertEquals(
        2 * (Segmenter.areaThreshold(1024) - constant), Segmenter.areaThreshold(2048) - constant);
  }

  @Test
  void aTremorIsAbsorbedAndTwoPiecesAreNoArc() {
    Pen shaky = new Pen(Method.PAPER).stroke(100, 100, 300, 106, 500, 95, 700, 104, 900, 100);
    assertEquals(1, shaky.steps(Step.Element.class).size());
    Pen bent = new Pen(Method.PAPER).stroke(100, 100, 400, 100, 660, 250);
    assertEquals(
        List.of(0, 0), bent.steps(Step.Element.class).stream().map(Step.Element::curve).toList());
    Pen round = new Pen(Method.PAPER).stroke(100, 100, 400, 100, 660, 250, 810, 510);
    assertEquals(
        List.of(1), round.steps(Step.Element.class).stream().map(Step.Element::curve).toList());
  }
}
