package flyspot.tablet.internal.csv;

import flyspot.kernel.BadInputException;
import flyspot.tablet.internal.source.Source;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of a table, cut into cells by Commons CSV. It is given one line at a time, so that a
 * quote left open cannot swallow the points of later lines.
 */
final class CsvRows {
  private static final int MAX_COLUMNS = 1000;
  // Such a cell begins as a comment does, but stands for a point.
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])[,;\\t]");
  private static final int MOST_TITLE_LINES = 50;
  // Cells can be counted only once they are made, and so many would not fit in memory.
  private static final int MAX_SEPARATORS = 1_000_000;

  private final Source source;
  private final char separator;
  private final CSVFormat format;
  private final LineFeed feed = new LineFeed();
  private Iterator<CSVRecord> records = Collections.emptyIterator();

  private CsvRows(Source source, char separator) {
    this.source = source;
    this.separator = separator;
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
  }

  /**
   * The rows that hold something, without any title above the header. Taking one makes its line the
   * place of any fault.
   */
  static Iterable<List<String>> of(Source source, String text) {
    List<String> top = text.lines().filter(CsvRows::isContent).limit(MOST_TITLE_LINES + 1).toList();
    int title = titleLines(source, top);
    CsvRows rows = new CsvRows(source, separator(top.isEmpty() ? "" : top.get(title)));
    return () ->
        source.lines(text).filter(CsvRows::isContent).skip(title).map(rows::cells).iterator();
  }

  // A title may speak of x and y too, so the header is the last such line above the first numbers.
  private static int titleLines(Source source, List<String> top) {
    int header = -1;
    for (int i = 0; i < top.size(); i++) {
      // Cut short, a line cannot be past the limit of columns before its number is known.
      String start = top.get(i).substring(0, Math.min(top.get(i).length(), MAX_COLUMNS - 1));
      List<String> cells = new CsvRows(source, separator(start)).cells(start);
      if (CsvColumns.namesXAndY(cells)) {
        header = i;
      } else if (header >= 0
          ? cells.stream().filter(CsvColumns::isNumber).count() >= 2
          : CsvColumns.beginsWithPoint(cells)) {
        break;
      }
    }
    return Math.max(0, header);
  }

  private List<String> cells(String line) {
    if (line.length() > MAX_SEPARATORS
        && line.chars().filter(c -> c == separator).count() > MAX_SEPARATORS) {
      throw tooManyColumns();
    }
    List<String> cells = new ArrayList<>();
    for (String cell : parse(line).values()) {
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell.strip());
      }
    }
    if (cells.size() > MAX_COLUMNS) {
      throw tooManyColumns();
    }
    return cells;
  }

  // A parser's buffer is too dear to make for each line, so one serves until it meets an end.
  private CSVRecord parse(String line) {
    feed.rest = CharBuffer.wrap(line + "\n");
    if (feed.hasEnded) {
      feed.hasEnded = false;
      try {
        records = format.parse(feed).iterator();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return records.next();
  }

  private BadInputException tooManyColumns() {
    return source.fault("more columns than the limit of " + MAX_COLUMNS);
  }

  private static char separator(String firstRow) {
    String first = firstRow.strip();
    for (char separator : new char[] {';', '\t', ','}) {
      if (first.indexOf(separator) >= 0) {
        return separator;
      }
    }
    return ' ';
  }

  // Excel's "sep=;" says no more than the first row does; its empty rows are only separators.
  private static boolean isContent(String line) {
    String text = line.strip();
    return (!text.startsWith("#") || SPREADSHEET_ERROR.matcher(text).lookingAt())
        && !text.regionMatches(true, 0, "sep=", 0, 4)
        && text.chars().anyMatch(c -> ",;\t \"".indexOf(c) < 0);
  }

  /** Gives the present line, and tells of an end if it is asked for more. */
  private static final class LineFeed extends Reader {
    private CharBuffer rest = CharBuffer.allocate(0);
    private boolean hasEnded = true;

    @Override
    public int read(char[] into, int offset, int length) {
      if (!rest.hasRemaining()) {
        hasEnded = true;
        return -1;
      }
      int count = Math.min(length, rest.remaining());
      rest.get(into, offset, count);
      return count;
    }

    @Override
    public void close() {}
  }
}
