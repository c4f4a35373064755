package flyspot.app.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.figures.internal.sketching.Outline;
import flyspot.app.figures.sketch.Sketcher;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Point;
import flyspot.recognizers.figures.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The claim of the paper's title, for its own method and every shape of the dictionary. */
class PaperInvarianceTest {
  private static final FigureReader PAPER = FigureReader.of(Method.PAPER);
  private static final List<FigureDictionary.Entry> FIGURES = FigureDictionary.bundled().entries();
  private static final int ROTATIONS = Integer.getInteger("flyspot.rotations", 36);

  private static List<String> labels(Ink ink) {
    return PAPER.read(ink).drawing().figures().stream().map(Figure::label).toList();
  }

  private static Ink ink(List<List<Point>> paths) {
    List<Stroke> strokes = new ArrayList<>();
    for (List<Point> path : paths) {
      Stroke.Builder stroke = new Stroke.Builder();
      path.forEach(point -> stroke.add(point.x() + 150, point.y() + 150));
      strokes.add(stroke.build());
    }
    return new Ink(strokes, 1);
  }

  /** Draws each shape at every rotation, at sizes from 25 to 100 mm. */
  private static List<String> misread(BiFunction<Outline, Random, List<List<Point>>> strokes) {
    Random random = new Random(20);
    List<String> faults = new ArrayList<>();
    for (FigureDictionary.Entry figure : FIGURES) {
      for (Shape shape : figure.shapes()) {
        for (int step = 0; step < ROTATIONS && !shape.tunedOnly(); step++) {
          int sizeMm = 25 + random.nextInt(76);
          Outline outline = Outline.of(shape, sizeMm, 2 * Math.PI * step / ROTATIONS);
          List<String> read = labels(ink(strokes.apply(outline, random)));
          if (!read.equals(List.of(figure.label()))) {
            faults.add(figure.label() + " of " + sizeMm + " mm at step " + step + ": " + read);
          }
        }
      }
    }
    return faults;
  }

  /** Lifts the pen at any of the corners, and draws the strokes in any order and direction. */
  private static List<List<Point>> cutAtCorners(Outline outline, Random random) {
    double liftShare = random.nextDouble();
    List<List<Point>> strokes = new ArrayList<>();
    for (List<Point> path : outline.paths()) {
      int from = 0;
      for (int corner : Outline.corners(path)) {
        if (corner > 0 && random.nextDouble() < liftShare) {
          strokes.add(new ArrayList<>(path.subList(from, corner + 1)));
          from = corner;
        }
      }
      strokes.add(new ArrayList<>(path.subList(from, path.size())));
    }
    Collections.shuffle(strokes, random);
    strokes.stream().filter(stroke -> random.nextBoolean()).forEach(Collections::reverse);
    return strokes;
  }

  private static double shareRead(BiFunction<Sketcher, Shape, Ink> drawing, int count) {
    Sketcher sketcher = new Sketcher(20);
    int read = 0;
    for (FigureDictionary.Entry figure : FIGURES) {
      for (int i = 0; i < count; i++) {
        read += labels(drawing.apply(sketcher, figure.shape())).contains(figure.label()) ? 1 : 0;
      }
    }
    return read / (double) (count * FIGURES.size());
  }

  @Test
  void everyShapeIsReadAtEveryRotation() {
    assertEquals(List.of(), misread((outline, random) -> outline.paths()));
  }

  @Test
  void everyShapeIsReadInAnyOrderAndNumberOfStrokes() {
    assertEquals(List.of(), misread(PaperInvarianceTest::cutAtCorners));
  }

  @Test
  void thePenMayAlsoLiftInTheMiddleOfASideOrAnArc() {
    double share = shareRead(Sketcher::exact, 30);
    assertTrue(share > 0.99, "read " + share);
  }

  @Test
  void shakySketchesAreReadAsOftenAsInTableFour() {
    double share = shareRead(Sketcher::byHand, 15);
    assertTrue(share >= 0.827, "read " + share);
  }
}
