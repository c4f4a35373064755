package flyspot.verifier.internal.logisim;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A SHA-256 digest of the data that Logisim's parts keep, field by field. */
final class Fingerprint {
  static final int WORDS = 4;

  private static final int MAX_DEPTH = 8;

  /** Fields that serve the screen, or point back at the part. */
  private static final Set<String> NOT_STATE =
      Set.of("listener", "listeners", "parent", "curScroll", "curAddr", "cursorLoc");

  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
  private final Map<Class<?>, List<Field>> fieldsOfType = new HashMap<>();

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds an object. False means that it holds something whose state cannot be read. */
  boolean add(@Nullable Object data) {
    return add(data, 0);
  }

  /** The digest of all that was added since the last call. */
  long[] finish() {
    long[] words = new long[WORDS];
    ByteBuffer.wrap(digest.digest()).asLongBuffer().get(words);
    return words;
  }

  private boolean add(@Nullable Object data, int depth) {
    if (data instanceof Long || data instanceof Integer) {
      digest.update((byte) 'n');
      digest.update(number.putLong(0, ((Number) data).longValue()).array());
      return true;
    }
    if (data == null || isPlain(data)) {
      digest.update(("t" + data + "\0").getBytes(StandardCharsets.UTF_8));
      return true;
    }
    boolean readable = depth < MAX_DEPTH;
    digest.update((byte) '(');
    if (data.getClass().isArray()) {
      for (int i = 0; readable && i < Array.getLength(data); i++) {
        readable = add(Array.get(data, i), depth + 1);
      }
    } else if (data.getClass().getName().startsWith(Library.PACKAGE)) {
      for (Field field : fieldsOfType.computeIfAbsent(data.getClass(), Fingerprint::fieldsOf)) {
        readable = readable && add(Library.read(field, data), depth + 1);
      }
    } else {
      readable = false;
    }
    digest.update((byte) ')');
    return readable;
  }

  private static boolean isPlain(Object data) {
    return data instanceof Number
        || data instanceof Boolean
        || data instanceof Character
        || data instanceof CharSequence
        || data instanceof Enum;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> c = type;
        c != null && c.getName().startsWith(Library.PACKAGE);
        c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !NOT_STATE.contains(field.getName())) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
