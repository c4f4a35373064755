package flyspot.scanner.picture;

import flyspot.kernel.Bitmap;
import flyspot.scanner.Paper;
import flyspot.scanner.internal.png.Png;
import java.awt.image.BufferedImage;

/** Encodes papers and frames in formats that {@link PictureFiles} reads again. */
public final class PictureEncoder {
  private PictureEncoder() {}

  /** Black ink on white, in shades of grey. */
  public static byte[] png(Paper paper) {
    BufferedImage image =
        new BufferedImage(paper.width(), paper.height(), BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < paper.height(); y++) {
      for (int x = 0; x < paper.width(); x++) {
        image.getRaster().setSample(x, y, 0, Math.round(255 * (1 - paper.density(x, y))));
      }
    }
    return Png.encode(image);
  }

  /** A plain PBM file. */
  public static String pbm(Bitmap cells) {
    String bits = text(cells).replace('#', '1').replace('.', '0');
    // The format allows 70 characters a line.
    return "P1\n"
        + cells.width()
        + " "
        + cells.height()
        + "\n"
        + bits.replaceAll("(.{64})(?=.)", "$1\n");
  }

  /** A text grid of {@code #} and {@code .}. */
  public static String text(Bitmap cells) {
    return cells + "\n";
  }
}
