package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import flyspot.scanner.Paper;
import flyspot.scanner.internal.pixels.Reducer;
import flyspot.scanner.internal.pixels.Shades;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the IDX files of MNIST: one of pictures, in which 255 is ink, and one of labels. */
final class IdxFile {
  private static final int PICTURES = 0x803;
  private static final int LABELS = 0x801;
  private static final int PICTURES_HEADER = 16;
  private static final int LABELS_HEADER = 8;
  private static final int MOST_PICTURES = 200_000;

  private IdxFile() {}

  static boolean holdsPictures(byte[] bytes) {
    return bytes.length >= PICTURES_HEADER && ByteBuffer.wrap(bytes).getInt() == PICTURES;
  }

  static boolean holdsLabels(byte[] bytes) {
    return bytes.length >= LABELS_HEADER && ByteBuffer.wrap(bytes).getInt() == LABELS;
  }

  /** The file beside it that has "labels" for "images" and "idx1" for "idx3", gzipped or not. */
  static Optional<Path> labelsBeside(Path pictures) {
    String name = String.valueOf(pictures.getFileName()).replaceFirst("\\.gz$", "");
    String labels = name.replace("images", "labels").replace("idx3", "idx1");
    return Stream.of(labels, labels + ".gz")
        .map(pictures::resolveSibling)
        .filter(file -> !labels.equals(name) && Files.isRegularFile(file))
        .findFirst();
  }

  static List<StoredPicture> pictures(String file, byte[] bytes) {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    long count = Integer.toUnsignedLong(header.getInt(4));
    int height = header.getInt(8);
    int width = header.getInt(12);
    Reducer.checkSize(file, width, height);
    if (count > MOST_PICTURES || width * height > Reducer.MOST_PIXELS) {
      throw new BadInputException(
          file, "header", "past the limit of 200,000 pictures of at most 2 megapixels");
    }
    checkLength(file, bytes, PICTURES_HEADER + count * width * height);
    List<StoredPicture> pictures = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = PICTURES_HEADER + i * width * height;
      Paper.Density shade = (x, y) -> 1 - (bytes[start + y * width + x] & 255) / 255f;
      Supplier<Shades> shades = () -> Shades.of(width, height, Shades.Origin.PIXELS, shade);
      pictures.add(new StoredPicture(file + "@" + (i + 1), null, true, shades));
    }
    return pictures;
  }

  static List<StoredPicture> labelled(List<StoredPicture> pictures, String file, byte[] bytes) {
    if (!holdsLabels(bytes)) {
      throw new BadInputException(file, "header", "not an IDX file of labels");
    }
    int count = ByteBuffer.wrap(bytes).getInt(4);
    if (count != pictures.size()) {
      throw new BadInputException(
          file, "header", count + " labels for " + pictures.size() + " pictures");
    }
    checkLength(file, bytes, LABELS_HEADER + count);
    return IntStream.range(0, count)
        .mapToObj(i -> pictures.get(i).labelled(String.valueOf(bytes[LABELS_HEADER + i] & 255)))
        .toList();
  }

  private static void checkLength(String file, byte[] bytes, long promised) {
    if (bytes.length < promised) {
      throw new BadInputException(
          file, "byte " + bytes.length, "the file is cut off; its header promises " + promised);
    }
  }
}
