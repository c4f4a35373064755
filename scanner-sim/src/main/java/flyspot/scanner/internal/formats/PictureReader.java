package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import flyspot.scanner.internal.pixels.Shades;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells a file's format from its content, and hands it to the decoder of that format. */
public final class PictureReader {
  private static final int MOST_BYTES = 100 << 20;
  private static final int MOST_UNPACKED_BYTES = 64 << 20;
  private static final int MOST_TEXT_BYTES = 16 << 20;
  private static final int MOST_LINES = 600_000;
  private static final int SIGNATURE_BYTES = 16;
  private static final Pattern RANGE = Pattern.compile("(.+)@(\\d{1,9})(-(\\d{1,9})?)?");
  private static final Map<String, String> DECODED =
      Map.of(
          "PNG", "\u0089PNG.*",
          "JPEG", "\u00FF\u00D8\u00FF.*",
          "GIF", "GIF8.*",
          "BMP", "BM.*",
          "TIFF", "(II[*+]\0|MM\0[*+]).*");
  private static final Map<String, String> FOREIGN =
      Map.of("HEIC or AVIF", "....ftyp.*", "WebP", "RIFF....WEBP.*", "PDF", "%PDF.*");

  private PictureReader() {}

  /** The pictures of a file, a range of a set, or a folder. */
  public static List<StoredPicture> read(Path path) {
    if (Files.isDirectory(path)) {
      return LabelledFolder.read(path);
    }
    Matcher range = RANGE.matcher(path.toString());
    if (!Files.exists(path) && range.matches()) {
      return part(read(Path.of(range.group(1))), range);
    }
    byte[] bytes = unpacked(path);
    List<StoredPicture> pictures = parse(path.toString(), bytes);
    Optional<Path> labels =
        IdxFile.holdsPictures(bytes) ? IdxFile.labelsBeside(path) : Optional.empty();
    if (labels.isPresent()) {
      return IdxFile.labelled(pictures, labels.get().toString(), unpacked(labels.get()));
    }
    boolean isImage = Files.isRegularFile(path) && formatOf(bytes, DECODED).isPresent();
    // A long batch of photos must not be held in memory all at once.
    return isImage ? List.of(later(path)) : pictures;
  }

  /** The pictures in a file's bytes. The name is only for messages. */
  public static List<StoredPicture> read(String name, byte[] bytes) {
    return parse(name, unpacked(name, bytes));
  }

  /** The one picture of a file that is not opened until it is needed. */
  static StoredPicture later(Path file) {
    return new StoredPicture(
        file.toString(),
        null,
        false,
        () -> {
          List<StoredPicture> pictures = parse(file.toString(), unpacked(file));
          if (pictures.size() != 1) {
            throw new BadInputException(file.toString(), "a set of samples; name it on its own");
          }
          return pictures.get(0).shades().get();
        });
  }

  private static List<StoredPicture> parse(String name, byte[] bytes) {
    Optional<String> format = formatOf(bytes, DECODED);
    if (format.isPresent()) {
      return single(name, () -> ImageDecoder.decode(name, format.get(), bytes));
    }
    if (NetpbmDecoder.accepts(bytes)) {
      return single(name, () -> NetpbmDecoder.decode(name, bytes));
    }
    if (IdxFile.holdsPictures(bytes)) {
      return IdxFile.pictures(name, bytes);
    }
    Optional<String> foreign = formatOf(bytes, FOREIGN);
    if (foreign.isPresent()) {
      throw new BadInputException(name, foreign.get() + " is not read; save it as PNG or JPEG");
    }
    return IdxFile.holdsLabels(bytes) ? List.of() : parseText(name, bytes);
  }

  private static List<StoredPicture> parseText(String name, byte[] bytes) {
    if (bytes.length > MOST_TEXT_BYTES) {
      throw new BadInputException(name, "no known picture, and past the limit of 16 MiB for text");
    }
    String text = InputFiles.decode(bytes);
    if (text.isBlank()) {
      throw new BadInputException(name, "the file is empty");
    }
    if (text.chars().anyMatch(c -> c < '\t')) {
      throw new BadInputException(
          name, "header", "not PNG, JPEG, GIF, BMP, TIFF, PBM, PGM, PPM, IDX or a text grid");
    }
    byte[] plain = text.stripLeading().getBytes(StandardCharsets.UTF_8);
    if (NetpbmDecoder.accepts(plain)) {
      return single(name, () -> NetpbmDecoder.decode(name, plain));
    }
    List<String> lines = text.lines().limit(MOST_LINES + 1).toList();
    if (lines.size() > MOST_LINES) {
      throw new BadInputException(name, "more than the limit of " + MOST_LINES + " lines");
    }
    return OptdigitsFile.accepts(lines)
        ? OptdigitsFile.read(name, lines)
        : single(name, () -> TextGrid.read(name, lines));
  }

  private static List<StoredPicture> single(String name, Supplier<Shades> shades) {
    return List.of(new StoredPicture(name, null, false, shades));
  }

  private static List<StoredPicture> part(List<StoredPicture> pictures, Matcher range) {
    int first = Integer.parseInt(range.group(2));
    int openEnd = range.group(3) == null ? first : pictures.size();
    int last = range.group(4) == null ? openEnd : Integer.parseInt(range.group(4));
    if (first < 1 || last < first || last > pictures.size()) {
      throw new BadInputException(range.group(), "the samples are 1 to " + pictures.size());
    }
    return pictures.subList(first - 1, last);
  }

  private static Optional<String> formatOf(byte[] bytes, Map<String, String> signatures) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    return signatures.keySet().stream()
        .filter(format -> head.matches("(?s)" + signatures.get(format)))
        .findFirst();
  }

  private static byte[] unpacked(Path file) {
    return unpacked(file.toString(), InputFiles.bytes(file, MOST_BYTES));
  }

  private static byte[] unpacked(String name, byte[] bytes) {
    if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return InputFiles.bytes(name, in, MOST_UNPACKED_BYTES);
    } catch (IOException e) {
      String cause = e instanceof EOFException ? "the file is cut off" : "they are damaged";
      throw new BadInputException(name, "gzip data", cause);
    }
  }
}
