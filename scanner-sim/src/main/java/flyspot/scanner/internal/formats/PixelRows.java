package flyspot.scanner.internal.formats;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/**
 * The rows of a decoded image as red, green, blue and alpha from 0 to 1. It reads the samples
 * themselves where it can, since Java's own conversion lightens grey and drops the low 8 bits.
 */
final class PixelRows {
  private final BufferedImage image;
  private final ColorModel model;
  private final int bands;
  private final int[] samples;
  private final float[] rgba;

  PixelRows(BufferedImage image) {
    this.image = image;
    model = image.getColorModel();
    bands = image.getRaster().getNumBands();
    samples = new int[image.getWidth() * bands];
    rgba = new float[4 * image.getWidth()];
  }

  /** The array is used again for the next row. */
  float[] rgba(int y) {
    int space = model.getColorSpace().getType();
    boolean isPlainSpace =
        space == ColorSpace.TYPE_GRAY
            || space == ColorSpace.TYPE_RGB
            || space == ColorSpace.TYPE_CMYK;
    boolean isUnsigned =
        model.getTransferType() == DataBuffer.TYPE_BYTE
            || model.getTransferType() == DataBuffer.TYPE_USHORT;
    if (model instanceof ComponentColorModel && isPlainSpace && isUnsigned) {
      readSamples(y);
    } else {
      readConverted(y);
    }
    return rgba;
  }

  private void readSamples(int y) {
    image.getRaster().getPixels(0, y, image.getWidth(), 1, samples);
    int colours = model.getNumColorComponents();
    float scale = 1f / ((1 << model.getComponentSize(0)) - 1);
    boolean hasAlpha = model.hasAlpha();
    boolean isPremultiplied = model.isAlphaPremultiplied();
    for (int x = 0; x < image.getWidth(); x++) {
      int at = x * bands;
      float alpha = hasAlpha ? samples[at + colours] * scale : 1;
      for (int channel = 0; channel < 3; channel++) {
        float value = samples[colours == 1 ? at : at + channel] * scale;
        value = colours == 4 ? (1 - value) * (1 - samples[at + 3] * scale) : value;
        rgba[4 * x + channel] = isPremultiplied && alpha > 0 ? value / alpha : value;
      }
      rgba[4 * x + 3] = alpha;
    }
  }

  private void readConverted(int y) {
    image.getRGB(0, y, image.getWidth(), 1, samples, 0, image.getWidth());
    for (int x = 0; x < image.getWidth(); x++) {
      int argb = Integer.rotateLeft(samples[x], 8);
      for (int channel = 0; channel < 4; channel++) {
        rgba[4 * x + channel] = (argb >>> (24 - 8 * channel) & 255) / 255f;
      }
    }
  }
}
