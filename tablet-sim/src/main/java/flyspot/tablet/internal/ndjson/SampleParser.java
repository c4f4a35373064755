package flyspot.tablet.internal.ndjson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.files.InkSample;
import flyspot.tablet.internal.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one sample: a JSON object in the shape of Quick, Draw!'s. */
final class SampleParser {
  private static final String STROKE_SHAPE = "a stroke must be [[x…],[y…]] or [[x…],[y…],[ms…]]";
  private static final int MAX_ACCEPTED = 100;

  private final Source source;
  private final JsonParser json;

  SampleParser(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  InkSample sample(String name) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw source.fault("a sample must be an object with a \"drawing\"");
    }
    String label = "";
    String writer = "";
    List<String> accept = List.of();
    List<Stroke> strokes = List.of();
    double mmPerUnit = Ink.NO_UNITS;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "word" -> label = text(field);
        case "writer" -> writer = text(field);
        case "accept" -> accept = texts(field);
        case "drawing" -> strokes = strokes();
        case "mm_per_unit" -> mmPerUnit = source.number(text(field));
        default -> json.skipChildren();
      }
    }
    if (strokes.isEmpty()) {
      throw source.fault("the sample has no \"drawing\" with a point in it");
    }
    return new InkSample(name, source.ink(strokes, mmPerUnit), label, accept, writer, List.of());
  }

  private String text(String field) throws IOException {
    if (!json.currentToken().isScalarValue()) {
      throw source.fault("\"" + field + "\" must be text or a number");
    }
    return json.getValueAsString("");
  }

  private List<String> texts(String field) throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      return text(field).isEmpty() ? List.of() : List.of(text(field));
    }
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (texts.size() == MAX_ACCEPTED) {
        throw source.fault("more accepted labels than the limit of " + MAX_ACCEPTED);
      }
      texts.add(text(field));
    }
    return texts;
  }

  private List<Stroke> strokes() throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      throw source.fault("\"drawing\" must be a list of strokes");
    }
    List<Stroke> strokes = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Stroke.Builder stroke = stroke(strokes.size() + 1);
      if (stroke.size() > 0) {
        strokes.add(stroke.build());
      }
    }
    return strokes;
  }

  private Stroke.Builder stroke(int number) throws IOException {
    List<double[]> rows = new ArrayList<>();
    while (rows.size() <= 3 && json.nextToken() == JsonToken.START_ARRAY) {
      rows.add(numbers());
    }
    if (json.currentToken() != JsonToken.END_ARRAY || rows.size() == 1 || rows.size() > 3) {
      throw source.fault("stroke " + number + ": " + STROKE_SHAPE);
    }
    Stroke.Builder stroke = new Stroke.Builder();
    if (rows.isEmpty()) {
      return stroke;
    }
    double[] xs = rows.get(0);
    double[] ys = rows.get(1);
    boolean timed = rows.size() == 3 && rows.get(2).length > 0;
    if (ys.length != xs.length || (timed && rows.get(2).length != xs.length)) {
      List<Integer> lengths = rows.stream().map(row -> row.length).toList();
      throw source.fault("stroke " + number + ": its lists differ in length: " + lengths);
    }
    for (int i = 0; i < xs.length; i++) {
      source.add(stroke, xs[i], ys[i], timed ? rows.get(2)[i] : Double.NaN);
    }
    return stroke;
  }

  private double[] numbers() throws IOException {
    double[] numbers = new double[16];
    int count = 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (count == numbers.length) {
        source.checkStrokeSize(count);
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count++] = number();
    }
    return Arrays.copyOf(numbers, count);
  }

  private double number() throws IOException {
    if (!json.currentToken().isNumeric()) {
      return source.number(json.getText());
    }
    return json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getTextLength() < 10
        ? json.getIntValue()
        : json.getDoubleValue();
  }
}
