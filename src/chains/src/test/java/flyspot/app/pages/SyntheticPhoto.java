package flyspot.app.pages;

import flyspot.kernel.internal.Text;
import flyspot.scanner.Paper;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A seeded photo of a sheet: tilted and in perspective, on a desk, in poor light, as a JPEG. */
final class SyntheticPhoto {
  private enum Desk {
    NONE,
    DARK,
    WOOD,
    LIGHT
  }

  private final SyntheticSheet sheet;
  private final SplittableRandom random;
  private final Desk desk;
  private final double zoom;
  private final double tilt;
  private final double keystone;
  private final double inkContrast;
  private final double exposure;
  private final double noise;
  private final double lightAngle;
  private final double shadowDepth;
  private final double shadowPlace;
  private final double shadowWidth;
  private final double penumbra;

  SyntheticPhoto(SyntheticSheet sheet, long seed) {
    this.sheet = sheet;
    random = new SplittableRandom(~seed);
    desk = random.nextBoolean() ? Desk.NONE : Desk.values()[random.nextInt(1, 4)];
    zoom = desk == Desk.NONE ? 1.04 : random.nextDouble(1.15, 1.5);
    tilt = random.nextDouble(-1, 1) * (desk == Desk.NONE ? 0.07 : 0.16);
    keystone = random.nextDouble(-0.12, 0.12);
    inkContrast = random.nextDouble(0.35, 0.9);
    exposure = random.nextDouble(0.55, 0.97);
    noise = random.nextDouble(0.003, 0.025);
    lightAngle = random.nextDouble(2 * Math.PI);
    shadowDepth = random.nextBoolean() ? 0 : random.nextDouble(0.2, 0.6);
    shadowPlace = random.nextDouble(-0.3, 0.3);
    shadowWidth = random.nextBoolean() ? 1 : random.nextDouble(0.04, 0.2);
    penumbra = random.nextDouble(0.006, 0.06);
  }

  byte[] jpeg() {
    int width = (int) (zoom * sheet.writing.getWidth());
    int height = (int) (zoom * sheet.writing.getHeight());
    BufferedImage photo = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    byte[] pixels = ((DataBufferByte) photo.getRaster().getDataBuffer()).getData();
    Paper writing = paper(sheet.writing);
    Paper print = paper(sheet.print);
    double cos = Math.cos(tilt);
    double sin = Math.sin(tilt);
    double lightCos = Math.cos(lightAngle);
    double lightSin = Math.sin(lightAngle);
    for (int i = 0; i < width * height; i++) {
      double x = i % width - width / 2.0;
      double y = Math.floorDiv(i, width) - height / 2.0;
      double depth = 1 + keystone * y / height;
      double u = (cos * x + sin * y) / depth + writing.width() / 2.0;
      double v = (cos * y - sin * x) / depth + writing.height() / 2.0;
      double outside =
          Math.max(Math.max(-u, u - writing.width()), Math.max(-v, v - writing.height()));
      double shade =
          outside > 0 && desk != Desk.NONE
              ? deskShade(x, y, outside)
              : (1 - inkContrast * writing.densityAt(u, v))
                  * (1 - inkContrast * print.densityAt(u, v));
      double seen =
          shade * light((lightCos * x + lightSin * y) / width)
              + noise * 2.45 * (random.nextDouble() - random.nextDouble());
      for (int channel = 0; channel < 3; channel++) {
        pixels[3 * i + channel] = (byte) Math.max(0, Math.min(255, seen * (235 + 10 * channel)));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(photo, "jpeg", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public String toString() {
    return Text.format(
        "%s, desk %s, size %d, contrast %.2f, shadow %.2f, noise %.3f",
        sheet.lines, desk, sheet.size, inkContrast, shadowDepth, noise);
  }

  private double deskShade(double x, double y, double outside) {
    return switch (desk) {
      case WOOD ->
          0.45
              + 0.07 * Math.sin(y / 2.3 + 3 * Math.sin(x / 70 + y / 31))
              + 0.05 * Math.sin(y / 7 + x / 90);
      case LIGHT -> 0.9 - 0.3 * Math.exp(-outside / 3);
      default -> 0.15;
    };
  }

  private double light(double place) {
    double inShadow =
        (shadowWidth / 2 - Math.abs(place - shadowPlace - shadowWidth / 2)) / penumbra;
    return exposure
        * (0.9 - 0.2 * place)
        * (1 - shadowDepth * Math.max(0, Math.min(1, 0.5 + inShadow)));
  }

  private static Paper paper(BufferedImage image) {
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    return Paper.of(
        image.getWidth(),
        image.getHeight(),
        (x, y) -> (pixels[y * image.getWidth() + x] & 255) / 255f);
  }
}
