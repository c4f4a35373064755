package flyspot.app.workbench.pages.circuit;

import flyspot.app.workbench.http.Attachment;
import flyspot.kernel.BadInputException;
import flyspot.verifier.Drawing;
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
import java.util.function.Supplier;

/**
 * The last few files as they were parsed and built, found by their content. Only speed needs it.
 */
final class Drawings {
  private static final int MOST_KEPT = 64;
  private static final Duration TIME_TO_BUILD = Duration.ofSeconds(5);

  /** The name is part of it, because messages quote it. */
  private record Content(String name, String digest) {}

  private record Built(Content content, String circuit, List<Integer> watched) {}

  // Soft, since one file may take tens of megabytes.
  private final Map<Object, SoftReference<Object>> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);

  Drawing drawing(Attachment file) {
    refuseVerilog(file);
    return reference(file);
  }

  /** A reference is not shown, so it may be Verilog. */
  Drawing reference(Attachment file) {
    return recall(contentOf(file), Drawing.class, () -> Drawing.of(file.name(), file.bytes()));
  }

  Probe probe(Attachment file, String circuit, List<Integer> watched) {
    return recall(
        new Built(contentOf(file), circuit, watched),
        Probe.class,
        () -> new Probe(drawing(file), circuit, watched, TIME_TO_BUILD));
  }

  private static void refuseVerilog(Attachment file) {
    if (Drawing.isVerilog(file.name())) {
      throw new BadInputException(
          file.name(), "Verilog has no schematic to show; check it with flyspot verify");
    }
  }

  private <T> T recall(Object key, Class<T> type, Supplier<T> maker) {
    synchronized (kept) {
      SoftReference<Object> reference = kept.get(key);
      Object known = reference == null ? null : reference.get();
      if (known != null) {
        return type.cast(known);
      }
    }
    T made = maker.get();
    synchronized (kept) {
      kept.put(key, new SoftReference<>(made));
      if (kept.size() > MOST_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return made;
  }

  private static Content contentOf(Attachment file) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest(file.base64().getBytes(StandardCharsets.UTF_8));
      return new Content(file.name(), HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
