package flyspot.app.labs.internal.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import flyspot.app.labs.Mark;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a mark as a Gradescope autograder reports it. */
public final class Gradescope {
  public static final String FILE = "results.json";

  // Jackson's tree of nodes would load its object mapper, which takes as long as marking dozens.
  private static final JsonFactory FACTORY = new JsonFactory();

  private Gradescope() {}

  /**
   * Students may get this file, so of work that is the same it names only Flyspot's own. A hidden
   * item shows once the grades are published.
   */
  public static String results(Mark mark, List<String> sameAsFlyspots, Set<String> hidden) {
    List<Mark.Item> open =
        mark.items().stream().filter(item -> !hidden.contains(item.name())).toList();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("score", mark.score());
      json.writeStringField(
          "output", new Mark(open, mark.feedback(), Map.of(), mark.doubts()).text());
      for (String format : List.of("output_format", "test_output_format", "test_name_format")) {
        json.writeStringField(format, "text");
      }
      json.writeObjectFieldStart("extra_data");
      json.writeNumberField("flyspot_marks", MarkFiles.VERSION);
      json.writeStringField("status", mark.status());
      json.writeStringField("cause", mark.cause());
      json.writeFieldName("same_as");
      json.writeArray(sameAsFlyspots.toArray(String[]::new), 0, sameAsFlyspots.size());
      json.writeEndObject();
      json.writeArrayFieldStart("tests");
      for (Mark.Item item : mark.items()) {
        writeTest(json, item, hidden.contains(item.name()));
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void writeTest(JsonGenerator json, Mark.Item item, boolean isHidden)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", item.name());
    json.writeNumberField("score", item.score());
    json.writeNumberField("max_score", item.points());
    json.writeStringField("status", item.passed() ? "passed" : "failed");
    json.writeStringField("output", item.remark());
    if (isHidden) {
      json.writeStringField("visibility", "after_published");
    }
    json.writeEndObject();
  }
}
