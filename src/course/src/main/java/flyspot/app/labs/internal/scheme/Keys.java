package flyspot.app.labs.internal.scheme;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys of a scheme or of one item, with their values. */
record Keys(Value place, Map<String, Value> values) {
  boolean has(String key) {
    return values.containsKey(key);
  }

  Optional<Value> optional(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Value required(String key) {
    return optional(key).orElseThrow(() -> place.fault("'" + key + "' is missing"));
  }

  Optional<String> text(String key) {
    return optional(key).map(Value::text);
  }

  boolean flag(String key) {
    return optional(key).map(Value::flag).orElse(false);
  }

  List<Value> list(String key) {
    return optional(key).map(Value::list).orElse(List.of());
  }

  /** Refuses keys that would have no effect without another. */
  void requireBeside(String needed, String... keys) {
    for (String key : keys) {
      if (has(key) && !has(needed)) {
        throw required(key).fault("'" + key + "' goes with '" + needed + "'");
      }
    }
  }
}
