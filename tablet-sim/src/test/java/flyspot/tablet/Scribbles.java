package flyspot.tablet;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random ink: dots and zigzags, with and without units, and with times that may run back. */
final class Scribbles {
  private Scribbles() {}

  static Ink of(Random random) {
    List<Stroke> strokes = new ArrayList<>();
    double millis = 0;
    boolean timed = random.nextBoolean();
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      Stroke.Builder stroke = new Stroke.Builder();
      for (int points = 1 + random.nextInt(4); points > 0; points--) {
        millis += random.nextInt(100) - 10;
        if (timed) {
          stroke.add(random.nextGaussian() * 5, random.nextInt(8), millis);
        } else {
          stroke.add(random.nextGaussian() * 5, random.nextInt(8));
        }
      }
      strokes.add(stroke.build());
    }
    return new Ink(strokes, random.nextInt(3));
  }
}
