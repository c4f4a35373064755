package flyspot.app.pages;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What a page really says, as a line of a {@code truth.tsv} gives it.
 *
 * @param picture the page's file
 * @param rows from top to bottom, without spaces
 */
public record PageTruth(Path picture, List<String> rows) {
  /** The name of the file that lies beside the pictures. */
  public static final String FILE = "truth.tsv";

  private static final int MOST_BYTES = 4 << 20;
  private static final int MOST_CHARACTERS = 5000;
  private static final Pattern ROW_END = Pattern.compile("[/\t\n]");
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]");

  public PageTruth {
    rows = List.copyOf(rows);
  }

  /**
   * The pages that a path stands for: a {@code truth.tsv}, its folder, or one picture that it
   * lists. Empty for any other path.
   */
  public static List<PageTruth> of(Path path) {
    if (Files.isDirectory(path)) {
      return Files.isRegularFile(path.resolve(FILE)) ? read(path.resolve(FILE)) : List.of();
    }
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(FILE)) {
      return read(path);
    }
    Path beside = path.resolveSibling(FILE);
    return Files.isRegularFile(beside)
        ? read(beside).stream()
            .filter(page -> page.picture.normalize().equals(path.normalize()))
            .toList()
        : List.of();
  }

  private static List<PageTruth> read(Path file) {
    List<PageTruth> pages = new ArrayList<>();
    CSVFormat format = CSVFormat.TDF.builder().setCommentMarker('#').get();
    try (CSVParser lines = CSVParser.parse(InputFiles.text(file, MOST_BYTES), format)) {
      for (CSVRecord line : lines) {
        boolean isHeading =
            line.getRecordNumber() == 1
                && line.size() > 1
                && !line.get(0).contains(".")
                && line.get(1).matches("[A-Za-z ]+");
        if (!isHeading && !String.join("", line).isBlank()) {
          pages.add(page(file, line.toList(), "line " + lines.getCurrentLineNumber()));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file.toString(),
          "after page " + pages.size(),
          "a quote is not closed, or text follows it");
    }
    if (pages.isEmpty()) {
      throw new BadInputException(file.toString(), "lists no page");
    }
    return pages;
  }

  private static PageTruth page(Path file, List<String> cells, String place) {
    if (cells.size() < 2 || cells.get(0).isEmpty()) {
      throw new BadInputException(
          file.toString(),
          place,
          "a picture's name, a tab and its rows are expected, such as 123/456");
    }
    String text =
        Normalizer.normalize(
            String.join("\t", cells.subList(1, cells.size())), Normalizer.Form.NFKC);
    if (text.length() > MOST_CHARACTERS) {
      throw new BadInputException(
          file.toString(), place, "more than the limit of " + MOST_CHARACTERS + " characters");
    }
    List<String> rows =
        ROW_END
            .splitAsStream(text)
            .map(row -> SPACE.matcher(row).replaceAll(""))
            .filter(row -> !row.isEmpty())
            .toList();
    try {
      return new PageTruth(file.resolveSibling(cells.get(0)), rows);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          file.toString(), place, "the picture's name cannot be that of a file");
    }
  }
}
