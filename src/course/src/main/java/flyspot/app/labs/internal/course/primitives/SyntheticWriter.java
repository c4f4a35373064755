package flyspot.app.labs.internal.course.primitives;

import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import java.util.List;
import java.util.Random;

/**
 * Copies forms that fill a square of 100 units, with a slant of its own and slips in each stroke.
 *
 * @param number the same one always writes the same
 * @param slipUnits the standard deviation of a stroke's place
 */
public record SyntheticWriter(int number, double slipUnits) {
  private static final double SLANT = 0.1;
  private static final double WIDTH = 0.1;
  private static final double TURN_PER_SLIP = 0.04;
  private static final double POINT_SLIP_SHARE = 0.7;

  public List<InkSample> copy(List<InkSample> forms) {
    // Neighbouring seeds would begin with nearly the same number.
    Random random = new Random(number * 0x9E3779B97F4A7C15L);
    double slant = SLANT * random.nextGaussian();
    double width = 1 + WIDTH * random.nextGaussian();
    return forms.stream()
        .map(
            form ->
                form.withInk(
                    Ink.of(
                        form.ink().strokes().stream()
                            .map(stroke -> copy(stroke, slant, width, random))
                            .toList())))
        .toList();
  }

  private Stroke copy(Stroke stroke, double slant, double width, Random random) {
    double shiftX = slipUnits * random.nextGaussian();
    double shiftY = slipUnits * random.nextGaussian();
    double turn = TURN_PER_SLIP * slipUnits * random.nextGaussian();
    int middle = stroke.size() / 2;
    Stroke.Builder copy = new Stroke.Builder();
    for (int i = 0; i < stroke.size(); i++) {
      double x = stroke.x(i) + shiftX - turn * (stroke.y(i) - stroke.y(middle));
      double y = stroke.y(i) + shiftY + turn * (stroke.x(i) - stroke.x(middle));
      x += POINT_SLIP_SHARE * slipUnits * random.nextGaussian();
      y += POINT_SLIP_SHARE * slipUnits * random.nextGaussian();
      copy.add(Math.rint(width * x + slant * (50 - y)), Math.rint(y));
    }
    return copy.build();
  }
}
