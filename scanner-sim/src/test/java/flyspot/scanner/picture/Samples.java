package flyspot.scanner.picture;

import static org.junit.jupiter.api.Assertions.assertTrue;

import flyspot.kernel.Bitmap;
import flyspot.scanner.Paper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** A synthetic 4 with no symmetry, and files that show it. */
final class Samples {
  static final int SIDE = 120;

  private Samples() {}

  /** Gives a pixel's colour from its place and from whether it is ink. */
  interface Colouring {
    int argb(int x, int y, boolean ink);
  }

  static boolean isInk(int x, int y) {
    return (x >= 70 && x < 80 && y >= 15 && y < 105)
        || (y >= 70 && y < 80 && x >= 25 && x < 95)
        || (x >= 25 && x < 35 && y >= 30 && y < 80);
  }

  static Bitmap cells() {
    return Bitmap.of(SIDE, SIDE, Samples::isInk);
  }

  static int grey(double level) {
    return 0xFF000000 | 0x010101 * (int) Math.max(0, Math.min(255, level));
  }

  static BufferedImage image(int type, Colouring colouring) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, type);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        image.setRGB(x, y, colouring.argb(x, y, isInk(x, y)));
      }
    }
    return image;
  }

  static byte[] file(String format, int type) {
    return encode(image(type, (x, y, ink) -> grey(ink ? 0 : 255)), format);
  }

  static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      assertTrue(ImageIO.write(image, format, bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Paper paper(byte[] file) {
    return PictureFiles.read("sample", file).get(0).paper();
  }

  /** Fails unless all but a fringe of pixels are as in the clean picture. */
  static void assertShowsTheFour(byte[] file, String what) {
    Paper paper = paper(file);
    int wrong =
        Bitmap.of(SIDE, SIDE, (x, y) -> paper.density(x, y) >= 0.5f != isInk(x, y)).inkCount();
    assertTrue(wrong < cells().inkCount() / 12, what + ": " + wrong + " wrong pixels");
  }
}
