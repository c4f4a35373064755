package flyspot.recognizers.characters.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import flyspot.recognizers.characters.internal.geometry.Grid;
import flyspot.recognizers.characters.internal.geometry.Polyline;
import java.util.List;

/** Draws strokes of the grid into a square of a picture. */
record Sketch(Svg svg, float left, float top, float side) {
  private static final List<String> COLOURS =
      List.of(Svg.BLUE, Svg.RED, Svg.GREEN, Svg.PURPLE, Svg.ORANGE, Svg.BLACK);

  static String colour(int stroke) {
    return COLOURS.get(stroke % COLOURS.size());
  }

  float x(float gridX) {
    return left + gridX * side / Grid.SIDE;
  }

  float y(float gridY) {
    return top + gridY * side / Grid.SIDE;
  }

  /** A line with a dot where the pen came down. */
  void stroke(Polyline stroke, String colour, double width) {
    String points = points(stroke.simplified(0.1f));
    svg.open("g", "stroke-linecap", "round", "stroke-linejoin", "round")
        .add("polyline", "points", points, "fill", "none", "stroke", colour, "stroke-width", width)
        .circle(x(stroke.x(0)), y(stroke.y(0)), width + 1.2, "fill", colour)
        .close("g");
  }

  /** Some strokes, by their numbers from 1, in their place among a character's others. */
  void among(List<Polyline> strokes, List<Integer> numbers, String colour) {
    StringBuilder others = new StringBuilder();
    for (Polyline stroke : strokes) {
      others.append('M').append(points(stroke.simplified(1)));
    }
    svg.add("path", "d", others, "fill", "none", "stroke", Svg.GREY);
    numbers.forEach(number -> stroke(strokes.get(number - 1), colour, 1.8));
  }

  private String points(Polyline line) {
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < line.size(); i++) {
      points.append(Text.decimal(x(line.x(i))) + "," + Text.decimal(y(line.y(i))) + " ");
    }
    return points.toString();
  }

  void numberedStroke(Polyline stroke, int index, String colour) {
    stroke(stroke, colour, 2.5);
    // Behind the start, so that two strokes from one corner get different places.
    Polyline even = stroke.resampled(5);
    float reach = 11 / (even.step(0) + 1e-3f);
    float x = x(even.x(0)) + (even.x(0) - even.x(1)) * reach;
    float y = y(even.y(0)) + (even.y(0) - even.y(1)) * reach;
    svg.text(x, y + 4, String.valueOf(index + 1), "fill", colour, "text-anchor", "middle");
  }
}
