package flyspot.app.pages;

import flyspot.scanner.Paper;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** A seeded sheet of rows in an uneven hand, before it is photographed. */
final class SyntheticSheet {
  /** What is printed on the paper, or drawn besides the characters. */
  enum Lines {
    NONE,
    PALE_RULED,
    DARK_RULED,
    SQUARED,
    UNDERLINED,
    FORM
  }

  /** A character to be written. */
  record Sample(String label, Paper ink) {}

  final Lines lines;
  final int size;
  final List<String> rows = new ArrayList<>();

  /** The darkness of the writing and of the print, each from 0 to 255. */
  final BufferedImage writing;

  final BufferedImage print;

  private final SplittableRandom random;
  private final Graphics2D pen;
  private final Graphics2D press;
  private final boolean isKanji;
  private final double pitch;
  private final double spacing;
  private final double unevenness;
  private final double touchingShare;
  private final double brokenShare;

  SyntheticSheet(
      long seed,
      int width,
      int height,
      int size,
      Function<SplittableRandom, Sample> samples,
      boolean isKanji) {
    random = new SplittableRandom(seed);
    this.size = size;
    this.isKanji = isKanji;
    lines = random.nextInt(4) == 0 ? Lines.NONE : Lines.values()[random.nextInt(isKanji ? 4 : 6)];
    writing = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    print = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    pen = smooth(writing, size / 14.0);
    press = smooth(print, Math.max(1.2, size / 28.0));
    pitch = size * random.nextDouble(lines == Lines.FORM ? 2 : 1.5, 2.4);
    spacing = random.nextDouble(isKanji ? 0.2 : 0.12, 0.6);
    unevenness = random.nextDouble(0.04, isKanji ? 0.12 : 0.25);
    touchingShare = isKanji || random.nextBoolean() ? 0 : 0.06;
    brokenShare = random.nextInt(3) == 0 ? 0.1 : 0;
    rule();
    for (double base = 2 * pitch; base < height - 1.2 * size; base += pitch) {
      writeRow(base, samples);
    }
  }

  private void rule() {
    int width = print.getWidth();
    int height = print.getHeight();
    press.setColor(
        grey(
            lines == Lines.DARK_RULED || lines == Lines.FORM
                ? random.nextInt(170, 256)
                : random.nextInt(45, 120)));
    double step = lines == Lines.SQUARED ? pitch / random.nextInt(1, 4) : pitch;
    if (lines == Lines.PALE_RULED || lines == Lines.DARK_RULED || lines == Lines.SQUARED) {
      for (double y = step; y < height; y += step) {
        press.draw(new Line2D.Double(0, y, width, y));
      }
      for (double x = 0.6 * size; x < width; x += lines == Lines.SQUARED ? step : width) {
        press.draw(new Line2D.Double(x, 0, x, height));
      }
    }
  }

  private void writeRow(double base, Function<SplittableRandom, Sample> samples) {
    StringBuilder text = new StringBuilder();
    boolean isFree = lines == Lines.NONE;
    double start = size * random.nextDouble(1.2, 2.5);
    double end =
        (writing.getWidth() - 2.5 * size)
            * (random.nextInt(4) == 0 ? random.nextDouble(0.4, 1) : 1);
    double drift = isFree ? random.nextDouble(-0.2, 0.2) * size / writing.getWidth() : 0;
    double phase = random.nextDouble(7);
    double lift = lines == Lines.UNDERLINED ? 0 : random.nextDouble(0.2) * size;
    double x = start;
    do {
      Sample sample = samples.apply(random);
      double height = size * (1 + random.nextDouble(-unevenness, unevenness));
      double bottom =
          base
              - lift
              + drift * x
              + size
                  * (random.nextDouble(-0.07, 0.07)
                      + (isFree ? 0.12 * Math.sin(phase + x / size / 4) : 0));
      text.append(sample.label);
      if (lines == Lines.FORM) {
        press.draw(new Rectangle2D.Double(x, base - 1.6 * size, 1.4 * size, 1.6 * size));
        write(sample.ink, x + 0.2 * size, base - 0.3 * size, Math.min(height, size));
        x += size * (spacing < 0.4 ? 1.4 : 1.7);
      } else {
        x += write(sample.ink, x, bottom, height);
        x += gap(x, bottom, text);
      }
    } while (x < end);
    if (lines == Lines.UNDERLINED) {
      pen.draw(
          new QuadCurve2D.Double(
              start - 5,
              base + 0.2 * size,
              (start + x) / 2,
              base + random.nextDouble(0.3) * size,
              x,
              base + 0.15 * size));
    }
    rows.add(text.toString());
  }

  // The room up to the next character, which now and then holds a sign.
  private double gap(double x, double bottom, StringBuilder text) {
    double luck = isKanji ? 1 : random.nextDouble();
    if (luck < 0.01) {
      pen.fill(
          new Ellipse2D.Double(x + 0.2 * size, bottom - 0.16 * size, 0.12 * size, 0.12 * size));
      text.append('.');
      return 0.55 * size;
    }
    if (luck < 0.02) {
      pen.draw(
          new Line2D.Double(
              x + 0.4 * size, bottom - 0.5 * size, x + 0.85 * size, bottom - 0.52 * size));
      text.append('-');
      return 1.1 * size;
    }
    if (luck < 0.02 + touchingShare) {
      return -size * random.nextDouble(0.03, 0.12);
    }
    return size
        * (spacing * random.nextDouble(0.6, 1.4) + (luck < 0.2 ? random.nextDouble(0.5, 2) : 0));
  }

  // Gives the width.
  private double write(Paper ink, double left, double bottom, double height) {
    Paper.Box box = ink.inkBox().orElseThrow();
    double scale = height / box.extent();
    double top = bottom - height / 2 - scale * box.height() / 2;
    double gapAt =
        random.nextDouble() < brokenShare ? random.nextDouble(0.2, 0.8) * height : -height;
    double pressure = random.nextDouble(0.75, 1);
    WritableRaster pixels = writing.getRaster();
    for (int y = (int) top - 1; y < Math.min(bottom + 1, writing.getHeight()); y++) {
      for (int x = (int) left - 1;
          x < Math.min(left + scale * box.width() + 1, writing.getWidth());
          x++) {
        double density = 0;
        for (int i = 0; i < 4; i++) {
          density +=
              ink.densityAt(
                      box.left() + (x + 0.25 + 0.5 * (i % 2) - left) / scale,
                      box.top() + (y + (i < 2 ? 0.25 : 0.75) - top) / scale)
                  / 4;
        }
        boolean isSkipped = Math.abs(y - top - gapAt) < 0.04 * height;
        pixels.setSample(
            x,
            y,
            0,
            Math.max(pixels.getSample(x, y, 0), isSkipped ? 0 : (int) (255 * pressure * density)));
      }
    }
    return scale * box.width();
  }

  private static Graphics2D smooth(BufferedImage image, double lineWidth) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(
        new BasicStroke((float) lineWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return graphics;
  }

  private static Color grey(int level) {
    return new Color(level, level, level);
  }
}
