package flyspot.tablet.files;

import flyspot.kernel.BadInputException;
import flyspot.kernel.Ink;
import flyspot.kernel.Stroke;
import flyspot.tablet.Report;
import flyspot.tablet.ReportDecoder;
import flyspot.tablet.Tablet;
import flyspot.tablet.TabletSettings;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Optional;

/**
 * What captured bytes do not tell about themselves.
 *
 * @param tablet the resolution and report rate that they were sent with
 * @param originAtBottom whether y counted upward, from the lower left corner
 */
public record Capture(TabletSettings tablet, boolean originAtBottom) {
  /** Bytes of the standard tablet. */
  public static final Capture STANDARD = new Capture(TabletSettings.STANDARD, false);

  /** Whether whole reports make up most of the bytes. In text and in noise they are rare. */
  static boolean looksLikeReports(byte[] bytes) {
    ReportDecoder decoder = new ReportDecoder();
    for (byte value : bytes) {
      decoder.accept(value);
    }
    return 3L * Report.BYTES * decoder.reports() > 2L * bytes.length;
  }

  /** The bytes of a text that holds only pairs of hexadecimal digits and white space. */
  static Optional<byte[]> fromHex(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (at + 1 < text.length()
          && HexFormat.isHexDigit(text.charAt(at))
          && HexFormat.isHexDigit(text.charAt(at + 1))) {
        bytes.write(HexFormat.fromHexDigits(text, at, at + 2));
        at += 2;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(bytes.toByteArray());
  }

  InkSample read(String name, byte[] bytes) {
    if (bytes.length > Report.BYTES * Tablet.MAX_REPORTS) {
      throw new BadInputException(name, "more reports than the limit of " + Tablet.MAX_REPORTS);
    }
    Ink ink = ReportDecoder.ink(bytes, tablet);
    if (originAtBottom) {
      ink = new Ink(ink.strokes().stream().map(this::turnedOver).toList(), ink.mmPerUnit());
    }
    return InkSample.of(name, ink, "");
  }

  private Stroke turnedOver(Stroke stroke) {
    double height = Math.rint(tablet.heightMm() / tablet.resolutionMm());
    Stroke.Builder turned = new Stroke.Builder();
    for (int i = 0; i < stroke.size(); i++) {
      turned.add(stroke.x(i), height - stroke.y(i), stroke.millis(i));
    }
    return turned.build();
  }
}
