package flyspot.app.cli.figures;

import flyspot.app.cli.Json;
import flyspot.app.figures.FigureReading;
import flyspot.recognizers.figures.Bubble;
import flyspot.recognizers.figures.Connector;
import flyspot.recognizers.figures.Drawing;
import flyspot.recognizers.figures.Figure;
import flyspot.recognizers.figures.InkSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code read figures}. Lengths are in mm on the tablet. */
final class FigureJson {
  private FigureJson() {}

  /** An item for each figure, or one without a label if there is none. */
  static List<Map<String, Object>> results(String name, Drawing drawing) {
    List<Map<String, Object>> results = new ArrayList<>();
    for (Figure figure : drawing.figures()) {
      results.add(
          Json.fields(
              "label",
              figure.label(),
              "drawing",
              name,
              "figure",
              results.size(),
              "x",
              mm(figure.centre().x(), drawing),
              "y",
              mm(figure.centre().y(), drawing),
              "width",
              mm(figure.width(), drawing),
              "height",
              mm(figure.height(), drawing),
              "angle",
              rounded(figure.angleDegrees()),
              "closed",
              figure.closed(),
              "strokes",
              figure.strokes(),
              "bubbles",
              figure.bubbles().stream().map(b -> bubble(b, drawing)).toList(),
              "dissimilarity",
              figure.dissimilarity()));
    }
    return results.isEmpty() ? List.of(Json.fields("label", null, "drawing", name)) : results;
  }

  static List<Map<String, Object>> connectors(String name, Drawing drawing) {
    return drawing.connectors().stream().map(c -> connector(name, c, drawing)).toList();
  }

  static Map<String, Object> drawing(
      String name, FigureReading reading, List<String> notices, List<String> explanation) {
    Map<String, Object> fields =
        Json.fields(
            "name", name,
            "label", reading.label().orElse(null),
            "strokes", reading.ink().strokes().size(),
            "left_as_ink", reading.drawing().leftover().size(),
            "tries", reading.tries(),
            "notices", notices);
    if (!explanation.isEmpty()) {
      fields.put("explanation", explanation);
    }
    return fields;
  }

  private static Map<String, Object> bubble(Bubble bubble, Drawing drawing) {
    return Json.fields(
        "at", bubble.atOutput() ? "output" : "input",
        "x", mm(bubble.centre().x(), drawing),
        "y", mm(bubble.centre().y(), drawing),
        "diameter", mm(bubble.diameter(), drawing),
        "strokes", bubble.ink().stream().map(InkSpan::stroke).distinct().toList());
  }

  private static Map<String, Object> connector(String name, Connector connector, Drawing drawing) {
    List<List<Double>> points =
        connector.path().stream()
            .map(p -> List.of(mm(p.x(), drawing), mm(p.y(), drawing)))
            .toList();
    return Json.fields(
        "drawing", name,
        "from", figure(connector.start()),
        "to", figure(connector.end()),
        "head_at_start", connector.start().arrowHead(),
        "head_at_end", connector.end().arrowHead(),
        "points", points,
        "strokes", connector.ink().stream().map(InkSpan::stroke).distinct().toList());
  }

  private static @Nullable Integer figure(Connector.End end) {
    return end.figure().isPresent() ? end.figure().getAsInt() : null;
  }

  private static double mm(double counts, Drawing drawing) {
    return rounded(counts * drawing.millimetresPerUnit());
  }

  private static double rounded(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
