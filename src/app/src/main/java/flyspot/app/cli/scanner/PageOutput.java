package flyspot.app.cli.scanner;

import flyspot.app.cli.Json;
import flyspot.app.pages.Page;
import flyspot.app.pages.PagePicture;
import flyspot.app.pages.PageReading;
import flyspot.kernel.internal.OutputFiles;
import flyspot.kernel.internal.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What the commands that read pages have in common: places in JSON, rows in text, and the SVG. */
public final class PageOutput {
  /** The help for {@code --svg}. */
  public static final String SVG_HELP =
      "Draw pages with each character's box and answer. Of single characters, or with --explain,"
          + " draw how the first 100 were read.";

  private static final int MOST_PAGES = 10;

  private final List<PageReading> drawn = new ArrayList<>();
  private int pages;
  private boolean hasRows;

  /** The fields of a result that say where it stands. */
  public static Map<String, Object> fields(Page page, Page.Place place) {
    return Json.fields(
        "file", page.name(), "row", place.row(), "position", place.position(), "box", place.box());
  }

  /** A line for each row. */
  public static String text(PageReading reading) {
    boolean isOneReject = reading.answers().size() == 1 && reading.answers().get(0) == null;
    return (isOneReject ? List.of("rejected") : reading.rows())
        .stream()
            .map(row -> Text.printable(reading.page().name() + ": " + row) + "\n")
            .collect(Collectors.joining());
  }

  /** A line to stand before the explanation of one character among several. */
  public static String heading(Page page, Page.Place place) {
    String note = place.isMark() ? ", a mark and no character" : "";
    return page.places().size() == 1
        ? ""
        : Text.format("Row %d, place %d%s\n", place.row(), place.position(), note);
  }

  /** Keeps a page for the picture. */
  public void add(PageReading reading) {
    pages++;
    hasRows |= reading.answers().size() > 1;
    if (drawn.size() < MOST_PAGES) {
      drawn.add(reading);
    }
  }

  /** Draws the pages, or else the explanation if that was asked for or there are no rows. */
  public void writeSvg(
      Path file, boolean explain, Supplier<String> explanation, PrintWriter notes) {
    if (pages == 0) {
      return;
    }
    boolean showsPages = hasRows && !explain;
    OutputFiles.write(file, showsPages ? PagePicture.svg(drawn) : explanation.get());
    if (showsPages && pages > drawn.size()) {
      notes.println(
          Text.printable(
              "flyspot: "
                  + file
                  + " shows the first "
                  + drawn.size()
                  + " of "
                  + pages
                  + " pictures"));
    }
  }
}
