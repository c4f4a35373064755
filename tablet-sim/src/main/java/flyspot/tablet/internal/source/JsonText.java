package flyspot.tablet.internal.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the formats that are written in JSON share. */
public final class JsonText {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int MOST_FIELDS = 100;

  private JsonText() {}

  /** The first object's fields, as far as they can be read. They tell the format. */
  public static Map<String, String> firstFields(String text) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = JSON.createParser(text)) {
      json.nextToken();
      while (fields.size() < MOST_FIELDS && json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        json.nextToken();
        fields.put(field, json.getText());
        json.skipChildren();
      }
      return fields;
    } catch (IOException e) {
      return fields; // The format's reader meets the same fault, and says where.
    }
  }

  /** A parser's complaint about something, in a user's words. */
  public static String cause(JsonProcessingException fault, String what) {
    String complaint = fault.getOriginalMessage();
    return complaint.startsWith("Unexpected end-of-input")
        ? what + " is cut off"
        : "unusable JSON: "
            + complaint.split(" \\(for |: was|: enable|: expected a valid|: maybe", 2)[0];
  }
}
