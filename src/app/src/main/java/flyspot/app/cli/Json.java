package flyspot.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and records as JSON. A record's {@code meanMs} becomes {@code mean_ms}. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Components COMPONENTS = new Components();

  private Json() {}

  /** An ordered map of name and value pairs. A value may be null. */
  public static Map<String, Object> fields(@Nullable Object... pairs) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      fields.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return fields;
  }

  /** A record's components as fields, to which more may be added. */
  public static Map<String, Object> fieldsOf(Record record) {
    Map<String, Object> fields = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, Method> component : COMPONENTS.get(record.getClass()).entrySet()) {
        fields.put(component.getKey(), component.getValue().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return fields;
  }

  public static String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  // Jackson's object mapper could do all of this, but loading it takes a third of a short run.
  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof String) {
      json.writeObject(value);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Record record) {
      write(json, fieldsOf(record));
    } else {
      json.writeRawValue(Mapper.INSTANCE.writeValueAsString(value));
    }
  }

  private static final class Components extends ClassValue<Map<String, Method>> {
    @Override
    protected Map<String, Method> computeValue(Class<?> type) {
      Map<String, Method> accessors = new LinkedHashMap<>();
      for (RecordComponent component : type.getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        accessors.put(
            component.getName().replaceAll("(?<![A-Z])[A-Z]", "_$0").toLowerCase(Locale.ROOT),
            accessor);
      }
      return accessors;
    }
  }

  private static final class Mapper {
    static final ObjectMapper INSTANCE =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
  }
}
