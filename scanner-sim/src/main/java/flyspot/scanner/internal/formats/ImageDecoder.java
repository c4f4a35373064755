package flyspot.scanner.internal.formats;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import flyspot.kernel.BadInputException;
import flyspot.scanner.internal.pixels.Reducer;
import flyspot.scanner.internal.pixels.Shades;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;

/** Decodes PNG, JPEG, GIF, BMP and TIFF. Of several frames or pages it takes the first. */
final class ImageDecoder {
  // Larger pictures are decoded in bands, which costs time but no more memory.
  private static final long BAND_BYTES = 40L << 20;
  private static final Pattern DATA_LOST = Pattern.compile("(?i)truncated|premature end");

  private ImageDecoder() {}

  static Shades decode(String file, String format, byte[] bytes) {
    try (ImageInputStream in = new ByteArrayImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("its header is damaged");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, false, true);
        return read(file, reader).upright(ExifOrientation.of(bytes));
      } finally {
        reader.dispose();
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The decoders meet damaged sizes and offsets with every kind of failure.
      throw new BadInputException(file, format + " data", "broken picture: " + cause(e));
    }
  }

  private static Shades read(String file, ImageReader reader) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    Reducer reducer = new Reducer(file, width, height);
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageTypeSpecifier type = reader.getImageTypes(0).next();
    long rowBytes = (long) width * Math.max(8, type.getColorModel().getPixelSize()) / 8;
    int bandRows = (int) Math.max(1, BAND_BYTES / rowBytes);
    for (int top = 0; top < height; top += bandRows) {
      ImageReadParam band = reader.getDefaultReadParam();
      if (bandRows < height) {
        band.setSourceRegion(new Rectangle(0, top, width, Math.min(bandRows, height - top)));
      }
      PixelRows rows = new PixelRows(reader.read(0, band));
      if (warnings.stream().anyMatch(warning -> DATA_LOST.matcher(warning).find())) {
        throw new EOFException();
      }
      for (int y = top; y < Math.min(height, top + bandRows); y++) {
        reducer.addRow(y, rows.rgba(y - top));
      }
    }
    return reducer.shades();
  }

  private static String cause(Throwable failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof EOFException) {
        return "the file is cut off";
      }
    }
    String message = failure.getMessage();
    boolean isPlain =
        failure instanceof IOException && message != null && !message.contains("Exception");
    return isPlain ? String.valueOf(message) : "its data do not fit its header";
  }
}
