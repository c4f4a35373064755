package flyspot.tablet.files;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.kernel.internal.Text;
import flyspot.tablet.files.InkSample.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes drawings as text that {@link InkFiles} reads back. */
public final class InkWriter {
  // Two digits fewer than a double has, so that 0.1 × 3 is written as 0.3.
  private static final MathContext DIGITS = new MathContext(15);

  private InkWriter() {}

  /** An InkML 1.0 document with labels and symbols. Ink with units is written in millimetres. */
  public static String inkml(InkSample sample) {
    Ink ink = sample.ink();
    boolean timed = ink.strokes().stream().allMatch(Stroke::hasTimes);
    String units = ink.hasUnits() ? " units=\"mm\"" : "";
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<ink xmlns=\"http://www.w3.org/2003/InkML\">\n<context>\n<traceFormat>\n")
        .append("  <channel name=\"X\" type=\"decimal\"" + units + "/>\n")
        .append("  <channel name=\"Y\" type=\"decimal\"" + units + "/>\n")
        .append(timed ? "  <channel name=\"T\" type=\"decimal\" units=\"ms\"/>\n" : "")
        .append("</traceFormat>\n</context>\n")
        .append(annotation("truth", sample.label()))
        .append(annotation("writer", sample.writer()));
    sample.accept().forEach(label -> xml.append(annotation("accept", label)));
    for (int i = 0; i < ink.strokes().size(); i++) {
      String points = trace(ink.strokes().get(i), ink.hasUnits() ? ink.mmPerUnit() : 1, timed);
      xml.append("<trace xml:id=\"t" + i + "\">").append(points).append("</trace>\n");
    }
    sample.symbols().forEach(symbol -> xml.append(group(symbol)));
    return xml.append("</ink>\n").toString();
  }

  /** One line of an {@code .ndjson} file, with its line end. It has no place for symbols. */
  public static String ndjson(InkSample sample) {
    List<String> fields = new ArrayList<>(List.of("\"word\":" + quoted(sample.label())));
    if (!sample.writer().isEmpty()) {
      fields.add("\"writer\":" + quoted(sample.writer()));
    }
    if (!sample.accept().isEmpty()) {
      fields.add(
          "\"accept\":" + array(sample.accept().size(), i -> quoted(sample.accept().get(i))));
    }
    if (sample.ink().hasUnits()) {
      fields.add("\"mm_per_unit\":" + number(sample.ink().mmPerUnit()));
    }
    List<Stroke> strokes = sample.ink().strokes();
    fields.add("\"drawing\":" + array(strokes.size(), i -> lists(strokes.get(i))));
    return "{" + String.join(",", fields) + "}\n";
  }

  private static String trace(Stroke stroke, double scale, boolean timed) {
    return IntStream.range(0, stroke.size())
        .mapToObj(
            i ->
                number(stroke.x(i) * scale)
                    + " "
                    + number(stroke.y(i) * scale)
                    + (timed ? " " + number(stroke.millis(i)) : ""))
        .collect(Collectors.joining(", "));
  }

  private static String group(Symbol symbol) {
    StringBuilder xml =
        new StringBuilder("<traceGroup>\n").append(annotation("truth", symbol.label()));
    String id = Text.xml(symbol.id());
    xml.append("<annotationXML href=\"" + id + "\">");
    if (!symbol.source().isEmpty() || !symbol.target().isEmpty()) {
      xml.append(
          Text.format(
              "<arrow xmlns=\"LUNAM/IRCCyN/FlowchartML\" id=\"%s\" source=\"%s\" target=\"%s\"/>",
              id, Text.xml(symbol.source()), Text.xml(symbol.target())));
    }
    xml.append("</annotationXML>\n");
    symbol.strokes().forEach(i -> xml.append("<traceView traceDataRef=\"#t" + i + "\"/>\n"));
    return xml.append("</traceGroup>\n").toString();
  }

  private static String annotation(String type, String text) {
    return text.isEmpty()
        ? ""
        : "<annotation type=\"" + type + "\">" + Text.xml(text) + "</annotation>\n";
  }

  private static String lists(Stroke stroke) {
    int size = stroke.size();
    String times = stroke.hasTimes() ? "," + array(size, i -> number(stroke.millis(i))) : "";
    return "["
        + array(size, i -> number(stroke.x(i)))
        + ","
        + array(size, i -> number(stroke.y(i)))
        + times
        + "]";
  }

  private static String array(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
  }

  private static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
