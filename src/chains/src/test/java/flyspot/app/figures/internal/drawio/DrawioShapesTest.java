package flyspot.app.figures.internal.drawio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.recognizers.figures.FigureDictionary;
import flyspot.recognizers.figures.Point;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DrawioShapesTest {
  @Test
  void onlyMatchingOutlinesBecomeDrawiosOwnShapes() {
    Map<String, String> own = new TreeMap<>();
    for (FigureDictionary.Entry entry : FigureDictionary.bundled().entries()) {
      List<List<Point>> outline = entry.shape().outline();
      own.put(entry.label(), DrawioShapes.style(Frame.around(outline, 0), outline));
    }
    own.values().removeIf(style -> style.contains("stencil"));
    assertEquals(
        Map.of(
            "rectangle",
            "rounded=0;",
            "ellipse",
            "ellipse;",
            "diamond",
            "rhombus;",
            "terminal",
            "rounded=1;arcSize=50;"),
        own);
  }
}
