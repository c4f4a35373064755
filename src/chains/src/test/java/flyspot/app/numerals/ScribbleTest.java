package flyspot.app.numerals;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.app.numerals.internal.synthetic.Pen;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.Method;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.scanner.picture.PictureFiles;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Scribbles of another make than those that the network learned from. */
class ScribbleTest {
  private static final int SCRIBBLES = 200;

  // The pen's turning drifts at random, which gives loops, hooks and waves.
  private static Stroke wander(Random random, int steps) {
    Stroke.Builder stroke = new Stroke.Builder();
    double x = random.nextDouble(30);
    double y = random.nextDouble(30);
    double heading = random.nextDouble(2 * Math.PI);
    double turning = 0;
    for (int step = 0; step < steps; step++) {
      stroke.add(x, y);
      turning = 0.92 * turning + 0.1 * random.nextGaussian();
      // Far from the middle, the hand turns back.
      double outward = (x - 15) * StrictMath.sin(heading) - (y - 15) * StrictMath.cos(heading);
      heading += turning + 0.005 * outward;
      x += 3 * StrictMath.cos(heading);
      y += 3 * StrictMath.sin(heading);
    }
    return stroke.build();
  }

  @Test
  void mostScribblesAreRejected() {
    NumeralReader reader = NumeralReader.of(NumeralDictionary.bundled(), Method.TUNED);
    Random random = new Random(1);
    int asCharacter = 0;
    int asPage = 0;
    for (int i = 0; i < SCRIBBLES; i++) {
      int strokes = random.nextInt(1, 4);
      int steps = random.nextInt(80, 240) / strokes;
      Paper paper =
          Pen.write(
              Ink.of(Stream.generate(() -> wander(random, steps)).limit(strokes).toList()), i);
      asCharacter += reader.read(paper).label() == null ? 1 : 0;
      asPage +=
          reader.text(PictureFiles.read("page", PictureEncoder.png(paper)).get(0)) == null ? 1 : 0;
    }
    assertTrue(
        Math.min(asCharacter, asPage) >= 0.8 * SCRIBBLES,
        asCharacter + " alone, " + asPage + " as a page");
  }
}
