package flyspot.recognizers.characters.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.characters.Training;
import flyspot.recognizers.characters.Training.CurvePoint;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Mutual information, and two readings of the criterion, against the number of primitives. */
public final class CurvePicture {
  private static final int LEFT = 50;
  private static final int RIGHT = 690;
  private static final int TOP = 50;
  private static final int BOTTOM = 350;

  private final Svg svg = new Svg();
  private final List<CurvePoint> curve;
  private final int mostBits;

  private CurvePicture(List<CurvePoint> curve) {
    this.curve = curve;
    mostBits = 1 + (int) curve.get(0).bits();
  }

  public static String svg(Training training) {
    CurvePicture picture = new CurvePicture(training.curve());
    double weight = training.weightBits();
    picture.drawAxes();
    picture.drawLine(0, "mutual information I", Svg.BLUE, CurvePoint::bits);
    picture.drawLine(
        1,
        "criterion, w = " + BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString(),
        Svg.RED,
        p -> p.criterion(weight));
    picture.drawLine(2, "ratio I / N", Svg.GREEN, p -> p.bits() / p.primitives());
    picture.markChoice(training.counts().afterMerging());
    return picture.svg.document(720, 400, "Mutual information against the number of primitives");
  }

  private void drawAxes() {
    int forced = (int) curve.stream().filter(point -> point.forced() > 0).count();
    if (forced > 0) {
      svg.rect(LEFT, TOP, x(forced + 0.5) - LEFT, BOTTOM - TOP, "fill", "#eef1f4");
      svg.rect(560, 13, 14, 14, "fill", "#eef1f4", "stroke", Svg.GREY);
      svg.text(580, 25, "forced merges");
    }
    for (int bits = 0; bits <= mostBits; bits++) {
      svg.line(LEFT, y(bits), RIGHT, y(bits), "stroke", Svg.GREY);
      svg.text(LEFT - 8, y(bits) + 4, String.valueOf(bits), "text-anchor", "end");
    }
    int step = curve.size() > 600 ? 200 : curve.size() > 120 ? 50 : curve.size() > 15 ? 10 : 1;
    for (int count = 0; count <= curve.size(); count += step) {
      svg.text(x(count), BOTTOM + 18, String.valueOf(count), "text-anchor", "middle");
    }
    svg.text(8, TOP - 10, "bits");
    svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "primitives, N", "text-anchor", "middle");
  }

  private void drawLine(int index, String name, String colour, ToDoubleFunction<CurvePoint> bits) {
    StringBuilder points = new StringBuilder();
    for (CurvePoint point : curve) {
      double y = y(Math.max(0, bits.applyAsDouble(point)));
      points.append(Text.decimal(x(point.primitives())) + "," + Text.decimal(y) + " ");
    }
    svg.add("polyline", "points", points, "fill", "none", "stroke", colour, "stroke-width", 2);
    int left = LEFT + 185 * index;
    svg.line(left, 20, left + 18, 20, "stroke", colour, "stroke-width", 2)
        .text(left + 24, 25, name);
  }

  private void markChoice(int count) {
    svg.line(x(count), TOP, x(count), BOTTOM, "stroke", Svg.BLACK, "stroke-dasharray", "4 3");
    svg.text(x(count), TOP - 5, "chosen: " + count, "text-anchor", "middle");
  }

  private double x(double primitives) {
    return LEFT + (RIGHT - LEFT) * primitives / curve.size();
  }

  private double y(double bits) {
    return BOTTOM - (BOTTOM - TOP) * bits / mostBits;
  }
}
