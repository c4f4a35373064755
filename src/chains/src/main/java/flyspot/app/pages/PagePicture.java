package flyspot.app.pages;

import flyspot.kernel.internal.Svg;
import flyspot.scanner.Paper;
import flyspot.scanner.picture.PictureEncoder;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows pages with a box around each character, and its answer. */
public final class PagePicture {
  private static final double WIDEST = 1400;
  private static final double NARROWEST = 400;
  private static final int MARGIN = 16;
  private static final int HEADING = 24;

  private PagePicture() {}

  /** The pages one below the other. */
  public static String svg(List<PageReading> readings) {
    Svg svg = new Svg();
    double width = 0;
    double top = MARGIN;
    for (PageReading reading : readings) {
      Paper photo = reading.page().photo();
      double side = Math.max(photo.width(), photo.height());
      double scale = Math.max(NARROWEST, Math.min(WIDEST, side)) / side;
      svg.text(MARGIN, top + 12, reading.page().name());
      top += HEADING;
      String data =
          "data:image/png;base64," + Base64.getEncoder().encodeToString(PictureEncoder.png(photo));
      svg.add(
          "image",
          "x",
          MARGIN,
          "y",
          top,
          "width",
          scale * photo.width(),
          "height",
          scale * photo.height(),
          "href",
          data);
      for (int i = 0; i < reading.answers().size(); i++) {
        Paper.Box box = reading.page().places().get(i).box();
        mark(svg, box, reading.answers().get(i), scale / reading.page().reduction(), top);
      }
      width = Math.max(width, scale * photo.width());
      top += scale * photo.height() + MARGIN;
    }
    return svg.document(width + 2 * MARGIN, top, "How the page was read");
  }

  private static void mark(
      Svg svg, Paper.Box box, @Nullable String answer, double scale, double pageTop) {
    String colour = answer == null ? Svg.RED : Svg.BLUE;
    double left = MARGIN + scale * box.left();
    double top = pageTop + scale * box.top();
    double fontSize = Math.max(13, Math.min(28, 0.4 * scale * box.extent()));
    svg.rect(
        left - 1,
        top - 1,
        scale * box.width() + 2,
        scale * box.height() + 2,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        1.5);
    svg.text(
        left + scale * box.width() / 2,
        top - 4,
        Objects.requireNonNullElse(answer, Page.REJECT),
        "text-anchor",
        "middle",
        "font-size",
        fontSize,
        "font-weight",
        "bold",
        "fill",
        colour,
        "stroke",
        "#fff",
        "stroke-width",
        3,
        "paint-order",
        "stroke");
  }
}
