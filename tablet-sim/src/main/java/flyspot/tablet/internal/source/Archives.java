package flyspot.tablet.internal.source;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Takes ink out of gzip, and out of the ZIP form of a Xournal++ notebook. */
public final class Archives {
  private Archives() {}

  /** What a packed file holds, up to a limit. Any other file comes back as it is. */
  public static byte[] unpacked(String name, byte[] bytes, int maxBytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    try {
      if (start.startsWith("\u001f\u008b\b")) {
        try (InputStream content = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
          return InputFiles.bytes(name, content, maxBytes);
        }
      }
      return start.equals("PK\3\4") ? notebook(name, bytes, maxBytes) : bytes;
    } catch (IOException e) {
      throw new BadInputException(name, "the compressed file is damaged or cut off");
    }
  }

  private static byte[] notebook(String name, byte[] bytes, int maxBytes) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      // Passing an entry unpacks it too, so all of them share the limit.
      int left = maxBytes;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = InputFiles.bytes(name, zip, maxBytes);
        if (entry.getName().equals("content.xml")) {
          return content;
        }
        left -= content.length;
        if (left < 0) {
          break;
        }
      }
    }
    return bytes;
  }
}
