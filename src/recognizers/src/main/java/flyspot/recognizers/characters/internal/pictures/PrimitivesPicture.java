package flyspot.recognizers.characters.internal.pictures;

import flyspot.kernel.internal.Svg;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary;
import flyspot.recognizers.characters.internal.paper.StrokeDictionary.Primitive;
import java.util.List;

/** The paper's Fig. 2: the numbered primitives, with a star on those that have two sizes. */
public final class PrimitivesPicture {
  private static final int COLUMNS = 16;
  private static final int CELL = 56;
  private static final int TOP = 34;

  private PrimitivesPicture() {}

  public static String svg(StrokeDictionary strokes) {
    List<Primitive> primitives = strokes.primitives();
    String title = strokes.countWithSizes() + " stroke primitives";
    Svg svg = new Svg();
    svg.text(8, 20, title + ". A dot marks the start; * counts twice, as large and as small.");
    for (int i = 0; i < primitives.size(); i++) {
      int row = i / COLUMNS;
      int left = 8 + i % COLUMNS * CELL;
      int top = TOP + row * CELL;
      Primitive primitive = primitives.get(i);
      svg.rect(left, top, CELL, CELL, "fill", "none", "stroke", Svg.GREY);
      String name = (i + 1) + (primitive.smallBelowPercent() > 0 ? "*" : "");
      svg.text(left + 3, top + 11, name, "font-size", 10);
      new Sketch(svg, left + 14, top + 16, 34)
          .stroke(primitive.patterns().get(0).points(), Svg.BLUE, 1.4);
    }
    int rows = (primitives.size() + COLUMNS - 1) / COLUMNS;
    return svg.document(16 + COLUMNS * CELL, TOP + rows * CELL + 8, title);
  }
}
