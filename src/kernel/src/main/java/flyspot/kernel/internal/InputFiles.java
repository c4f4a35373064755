package flyspot.kernel.internal;

import flyspot.kernel.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Reads users' files within a limit, and text in the encodings that people save it in. */
public final class InputFiles {
  private InputFiles() {}

  /** The whole file; one past the limit is refused. */
  public static byte[] bytes(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "is a folder, not a file");
    }
    InputGuard.protect(file);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > maxBytes) {
        throw tooLarge(file.toString(), maxBytes);
      }
      // A stream of unknown length takes twice the memory, so only pipes are read that way.
      return Files.isRegularFile(file)
          ? Files.readAllBytes(file)
          : bytes(file.toString(), in, maxBytes);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** The rest of a stream; one past the limit is refused. */
  public static byte[] bytes(String name, InputStream in, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes);
    if (in.read() >= 0) {
      throw tooLarge(name, maxBytes);
    }
    return bytes;
  }

  /** A file of our own jar, named relative to a class. */
  public static byte[] resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name + " is not in the jar").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file as text; see {@link #decode}. */
  public static String text(Path file, int maxBytes) {
    return decode(bytes(file, maxBytes));
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32 by byte-order mark, UTF-16 by its zero bytes, else the first of
   * UTF-8, Shift_JIS and Windows-1252 that fits. The mark is dropped and lines end in LF.
   */
  public static String decode(byte[] bytes) {
    String text =
        wideCharset(bytes)
            .map(charset -> new String(bytes, charset))
            .or(() -> strictly(bytes, StandardCharsets.UTF_8))
            .or(() -> strictly(bytes, Charset.forName("windows-31j")))
            .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
    // Files joined with cat keep a mark at each seam; DOS tools end a file with Ctrl-Z.
    text = text.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n");
    return (text.endsWith("\032") ? text.substring(0, text.length() - 1) : text)
        .replace('\r', '\n');
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if ((head & 0x00FF00FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return (head & 0xFF00FF00) == 0 ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static BadInputException tooLarge(String name, int maxBytes) {
    String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
    return new BadInputException(name, "larger than the limit of " + limit);
  }
}
