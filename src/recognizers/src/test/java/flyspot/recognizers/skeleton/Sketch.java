package flyspot.recognizers.skeleton;

import flyspot.kernel.Bitmap;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.recognizers.skeleton.internal.training.Pen;
import flyspot.recognizers.skeleton.internal.training.PenLines;
import java.util.Arrays;
import java.util.Random;

/** Synthetic samples for tests, from strokes such as {@code "0,0 50,0; 25,0 25,60"}. */
public final class Sketch {
  private Sketch() {}

  public static Ink ink(String strokes) {
    return Ink.of(Arrays.stream(strokes.split(";", -1)).map(Sketch::stroke).toList());
  }

  /** The strokes enlarged to fill a frame. */
  public static Bitmap frame(int cells, String strokes) {
    return new Pen(cells, 2.5).write(PenLines.of(ink(strokes)));
  }

  /** Up to 20 random points, some of them lone dots. */
  public static String scribble(long seed) {
    Random random = new Random(seed);
    StringBuilder strokes = new StringBuilder("0,0 9,9");
    for (int points = random.nextInt(19); points > 0; points--) {
      strokes
          .append(random.nextInt(3) == 0 ? "; " : " ")
          .append(random.nextInt(60) + "," + random.nextInt(60));
    }
    return strokes.toString();
  }

  private static Stroke stroke(String points) {
    return Stroke.of(
        Arrays.stream(points.strip().split("[ ,]", -1)).mapToDouble(Double::parseDouble).toArray());
  }
}
