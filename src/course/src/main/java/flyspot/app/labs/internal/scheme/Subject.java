package flyspot.app.labs.internal.scheme;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A circuit that a student hands in.
 *
 * @param file its path in the lab
 * @param circuit its name, if the scheme, a reference or a test bench gives one
 */
record Subject(String file, Optional<String> circuit) {
  /** As the keys of an item, with one more. */
  Map<String, Object> keys(String key, String value) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("file", file);
    circuit.ifPresent(name -> keys.put("circuit", name));
    keys.put(key, value);
    return keys;
  }
}
