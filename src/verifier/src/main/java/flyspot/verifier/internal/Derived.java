package flyspot.verifier.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what later stages work out from one thing that never changes, so that they do so once. */
public final class Derived {
  private final Map<Class<?>, Object> byKind = new HashMap<>();

  public synchronized <T> T get(Class<T> kind, Supplier<T> maker) {
    if (!byKind.containsKey(kind)) {
      byKind.put(kind, maker.get());
    }
    return kind.cast(byKind.get(kind));
  }
}
