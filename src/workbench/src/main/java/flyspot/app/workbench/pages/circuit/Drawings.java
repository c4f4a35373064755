package flyspot.app.workbench.pages.circuit;

import flyspot.app.workbench.http.Attachment;
import flyspot.verifier.Drawing;
import flyspot.verifier.internal.inspect.Places;
import flyspot.verifier.internal.inspect.Probe;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The last few files as they were parsed and built, found by their content. Only speed needs it.
 */
final class Drawings {
  private static final int MOST_KEPT = 128;
  private static final Duration TIME_TO_BUILD = Duration.ofSeconds(5);

  /** The name is part of it, because messages quote it. */
  private record Content(String name, String digest) {}

  private record Built(Content content, String circuit, List<Integer> watched) {}

  /** Some wires of a built circuit, which later requests name by the key alone. */
  record Wires(String key, Probe probe, List<Places.Use> path, List<String> places) {}

  // Soft, since one file may take tens of megabytes.
  private final Map<Object, SoftReference<Object>> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);

  Drawing drawing(Attachment file) {
    return recall(contentOf(file), Drawing.class, () -> Drawing.of(file.name(), file.bytes()));
  }

  Probe probe(Attachment file, String circuit, List<Integer> watched) {
    return recall(
        new Built(contentOf(file), circuit, watched),
        Probe.class,
        () -> new Probe(drawing(file), circuit, watched, TIME_TO_BUILD));
  }

  /** Its key is a digest, so only someone who has had the file can know it. */
  Wires wires(Inspections.View view) {
    Built built = new Built(contentOf(view.file()), view.circuit(), view.watched());
    String key = digestOf(List.of(built, view.path(), view.places()).toString());
    return recall(
        key,
        Wires.class,
        () ->
            new Wires(
                key,
                probe(view.file(), view.circuit(), view.watched()),
                view.path(),
                view.places()));
  }

  Optional<Wires> wires(String key) {
    return known(key, Wires.class);
  }

  private <T> Optional<T> known(Object key, Class<T> type) {
    synchronized (kept) {
      return Optional.ofNullable(kept.get(key)).map(SoftReference::get).map(type::cast);
    }
  }

  private <T> T recall(Object key, Class<T> type, Supplier<T> maker) {
    return known(key, type).orElseGet(() -> keep(key, maker.get()));
  }

  private <T> T keep(Object key, T made) {
    synchronized (kept) {
      kept.put(key, new SoftReference<>(made));
      if (kept.size() > MOST_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return made;
  }

  private static Content contentOf(Attachment file) {
    return new Content(file.name(), digestOf(file.base64()));
  }

  private static String digestOf(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
