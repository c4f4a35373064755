package flyspot.tablet.internal.excalidraw;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.JsonText;
import flyspot.tablet.internal.source.Source;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a scene, as Excalidraw saves it or puts it on the clipboard, as one drawing. */
public final class ExcalidrawReader {
  private static final JsonFactory JSON = new JsonFactory();

  private final Source source;
  private final JsonParser json;
  private final List<Stroke> strokes = new ArrayList<>();

  private ExcalidrawReader(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  public static boolean looksLikeScene(String text) {
    String type = JsonText.firstFields(text).getOrDefault("type", "");
    return type.equals("excalidraw") || type.equals("excalidraw/clipboard");
  }

  public static InkSample read(Source source, String text) {
    try (JsonParser json = JSON.createParser(text)) {
      ExcalidrawReader reader = new ExcalidrawReader(source, json);
      reader.scene();
      return InkSample.of(source.name(), source.ink(reader.strokes, Ink.NO_UNITS), "");
    } catch (JsonProcessingException e) {
      source.at(e.getLocation() == null ? source.line() : e.getLocation().getLineNr());
      throw source.fault(JsonText.cause(e, "the scene"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void scene() throws IOException {
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("elements")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          strokes.addAll(element().strokes());
        }
      } else {
        json.skipChildren();
      }
    }
    if (json.nextToken() != null) {
      source.at(json.currentTokenLocation().getLineNr());
      throw source.fault("more follows the scene; give each scene a file of its own");
    }
  }

  private Element element() throws IOException {
    source.at(json.currentTokenLocation().getLineNr());
    if (!json.isExpectedStartObjectToken()) {
      throw source.fault("an element must be an object");
    }
    Map<String, String> fields = new HashMap<>();
    List<Point2D> points = List.of();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && field.equals("points")) {
        points = points();
      } else {
        if (Element.FIELDS.contains(field)) {
          fields.put(field, json.getText());
        }
        json.skipChildren();
      }
    }
    return new Element(source, fields, points);
  }

  private List<Point2D> points() throws IOException {
    List<Point2D> points = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.isExpectedStartArrayToken()) {
        throw source.fault("a point must be [x, y]");
      }
      points.add(new Point2D.Double(number(), number()));
      source.checkStrokeSize(points.size());
      // Older files add the pressure.
      while (json.nextToken() != JsonToken.END_ARRAY) {
        json.skipChildren();
      }
    }
    return points;
  }

  private double number() throws IOException {
    json.nextToken();
    return source.number(json.getText());
  }
}
