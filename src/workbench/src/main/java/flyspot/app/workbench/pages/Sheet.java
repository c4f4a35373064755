package flyspot.app.workbench.pages;

import flyspot.app.pages.Page;
import flyspot.app.pages.PageCutter;
import flyspot.app.workbench.http.Attachment;
import flyspot.app.workbench.http.Refusal;
import flyspot.kernel.BadInputException;
import flyspot.recognizers.numerals.NumeralDictionary;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.Picture;
import flyspot.scanner.picture.PictureEncoder;
import flyspot.scanner.picture.PictureFiles;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A picture with its ink already told from its background, which the browser keeps and shows. So a
 * photo is uploaded and cleaned once, however often it is scanned.
 *
 * @param image the ink's density as a grey PNG
 * @param note what was left out of the file, if anything
 */
public record Sheet(Attachment image, String note) {
  private static final int MOST_PIXELS = 1 << 22;
  private static final int HEADER_BYTES = 26;
  private static final int WIDTH_AT = 16;
  private static final int HEIGHT_AT = 20;
  private static final int DEPTH_AND_COLOUR_AT = 24;
  private static final int EIGHT_BIT_GREY = 0x0800;

  public static Sheet of(String name, Paper paper) {
    return new Sheet(Attachment.of(name, PictureEncoder.png(paper)), "");
  }

  /** A visitor's picture, and whether the page wants one digit of it or all of it. */
  public record Request(Attachment file, boolean firstDigit) {}

  public static Sheet of(Request request) {
    String name = request.file.name();
    List<Picture> pictures = PictureFiles.read(name, request.file.bytes());
    if (pictures.isEmpty()) {
      throw new BadInputException(name, "the file holds no picture");
    }
    Picture first = pictures.get(0);
    List<Paper> parts = request.firstDigit ? digits(first) : List.of(first.paper());
    if (parts.get(0).inkBox().isEmpty()) {
      throw new BadInputException(name, "the picture is blank");
    }
    int count = pictures.size() > 1 ? pictures.size() : parts.size();
    String note = count > 1 ? "This is the first of " + count + " in " + name + "." : "";
    return new Sheet(of(name, parts.get(0)).image, note);
  }

  private static List<Paper> digits(Picture picture) {
    List<Page.Place> places =
        PageCutter.forNumerals(NumeralDictionary.bundled()).cut(picture).places();
    boolean hasDigit = places.stream().anyMatch(place -> !place.isMark());
    return places.stream()
        .filter(place -> !(hasDigit && place.isMark()))
        .map(Page.Place::paper)
        .toList();
  }

  public Paper paper() {
    Raster greys = decode(image.bytes()).getRaster();
    return Paper.of(
        greys.getWidth(), greys.getHeight(), (x, y) -> 1 - greys.getSample(x, y, 0) / 255f);
  }

  private static BufferedImage decode(byte[] png) {
    Refusal refusal = new Refusal(Refusal.BAD_REQUEST, "the sheet is not one from this server");
    if (!isSmallGreyPng(ByteBuffer.wrap(png))) {
      throw refusal;
    }
    try {
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
      return Optional.ofNullable(image).orElseThrow(() -> refusal);
    } catch (IOException e) {
      throw refusal;
    }
  }

  private static boolean isSmallGreyPng(ByteBuffer png) {
    return png.limit() >= HEADER_BYTES
        && png.getInt(0) == 0x89504E47
        && png.getShort(DEPTH_AND_COLOUR_AT) == EIGHT_BIT_GREY
        && (long) png.getInt(WIDTH_AT) * png.getInt(HEIGHT_AT) <= MOST_PIXELS;
  }
}
