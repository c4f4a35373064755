package flyspot.app.labs.internal.platforms;

import flyspot.app.labs.internal.submissions.Names;
import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** A CSV file as a platform or a spreadsheet saved it. Row 0 has the headings, below any title. */
public final class Sheet {
  public static final int MOST_BYTES = 16 << 20;

  private static final int MOST_CELLS = 2_000_000;
  // The last point or comma is the decimal one, as Canvas has it.
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,3}(?:[., ']\\d{3}){1,2}(?=[.,]\\d)|\\d{1,9})(?:[.,](\\d{1,9}))?");

  private static final int MOST_TITLE_ROWS = 20;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((sub|grand )?totals?|average|summe|gesamt|合計|平均):?");

  private final String name;
  private final char delimiter;
  private final List<Row> title = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** The number is the one that a spreadsheet shows. */
  private record Row(long number, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }
  }

  private Sheet(String name, char delimiter) {
    this.name = name;
    this.delimiter = delimiter;
  }

  static Sheet read(Path file, String heading) {
    return parse(file.toString(), InputFiles.bytes(file, MOST_BYTES), heading, List.of());
  }

  /**
   * Reads a sheet.
   *
   * @param heading one that tells the headings from a title, unless they are in another language
   * @param names that may be in it, and settle its encoding
   */
  public static Sheet parse(String name, byte[] bytes, String heading, Collection<String> names) {
    String text = SheetText.decode(bytes, names).replaceFirst("^sep=.\n", "");
    if (text.isBlank() || text.indexOf(0) >= 0) {
      throw new BadInputException(name, text.isBlank() ? "is empty" : "is not CSV; save it as CSV");
    }
    Sheet sheet = new Sheet(name, delimiterOf(text, heading));
    int widest = 0;
    try (CSVParser parser = CSVParser.parse(text, format(sheet.delimiter))) {
      for (CSVRecord row : parser) {
        if (!row.stream().allMatch(String::isBlank)) {
          sheet.rows.add(new Row(row.getRecordNumber(), new ArrayList<>(row.toList())));
          widest = Math.max(widest, row.size());
        }
        if ((long) sheet.height() * widest > MOST_CELLS) {
          throw new BadInputException(name, "more than the limit of " + MOST_CELLS + " cells");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw sheet.fault(sheet.height(), "is not CSV: a quotation mark is out of place");
    }
    if (sheet.rows.isEmpty()) {
      throw new BadInputException(name, "is empty");
    }
    sheet.setTitleAside(heading);
    return sheet;
  }

  private static char delimiterOf(String text, String heading) {
    List<String> top = text.strip().lines().limit(MOST_TITLE_ROWS).toList();
    Pattern headings = Pattern.compile("(?i)(^|[,;\t])[ \"]*" + heading + "[ \"]*([,;\t]|$)");
    String sample =
        top.stream()
            .filter(headings.asPredicate())
            .findFirst()
            .orElse(String.join("\n", top))
            .replaceAll("\"[^\"]*\"", "");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> sample.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  // In any language, a title fills few cells.
  private void setTitleAside(String heading) {
    List<Row> top = rows.stream().limit(MOST_TITLE_ROWS).toList();
    long fullest = top.stream().mapToLong(Row::filled).max().orElseThrow();
    Row headings =
        Stream.concat(
                top.stream()
                    .filter(
                        row ->
                            row.cells.stream()
                                .map(String::strip)
                                .anyMatch(heading::equalsIgnoreCase)),
                top.stream().filter(row -> 2 * row.filled() > fullest))
            .findFirst()
            .orElseThrow();
    List<Row> above = rows.subList(0, rows.indexOf(headings));
    title.addAll(above);
    above.clear();
  }

  /** Whether a row calls itself a total. */
  public boolean isTotal(int row) {
    return rows.get(row).cells.stream()
        .filter(cell -> !cell.isBlank())
        .limit(1)
        .anyMatch(cell -> TOTAL.matcher(cell.strip()).matches());
  }

  /** Drops totals, and whatever stands below the last student. */
  void dropTotals(IntPredicate isStudent) {
    int last = IntStream.range(1, height()).filter(isStudent).max().orElse(height());
    keepRows(row -> row <= last && !isTotal(row));
  }

  /** The headings stay in any case. */
  public void keepRows(IntPredicate isKept) {
    List<Row> kept =
        IntStream.range(0, height())
            .filter(row -> row == 0 || isKept.test(row))
            .mapToObj(rows::get)
            .toList();
    rows.clear();
    rows.addAll(kept);
  }

  /** The index of a new last row. */
  public int addRow() {
    rows.add(new Row(rows.get(height() - 1).number + 1, new ArrayList<>()));
    return height() - 1;
  }

  /** A number that is not negative, with a decimal point or comma. */
  public static Optional<Double> number(String cell) {
    Matcher number = NUMBER.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).strip());
    if (!number.matches()) {
      return Optional.empty();
    }
    String decimals = number.group(2) == null ? "0" : number.group(2);
    return Optional.of(Double.valueOf(number.group(1).replaceAll("\\D", "") + "." + decimals));
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return rows.get(0).cells.size();
  }

  char delimiter() {
    return delimiter;
  }

  /** A cell that a short row lacks is empty. */
  public String cell(int row, int column) {
    List<String> cells = rows.get(row).cells;
    return column < cells.size() ? cells.get(column) : "";
  }

  /** A column's cells below its heading. */
  Stream<String> cells(int column) {
    return IntStream.range(1, height()).mapToObj(row -> cell(row, column).strip());
  }

  public void set(int row, int column, String value) {
    List<String> cells = rows.get(row).cells;
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
  }

  /** The first column with a heading, in any letter case, with spaces or underscores. */
  OptionalInt column(String heading) {
    return IntStream.range(0, width())
        .filter(column -> Names.plain(cell(0, column)).equals(Names.plain(heading)))
        .findFirst();
  }

  public boolean hasColumn(String heading) {
    return column(heading).isPresent();
  }

  /** A new column goes beyond every cell, even one that has no heading. */
  public int columnOrNew(String heading) {
    int end = rows.stream().mapToInt(row -> row.cells.size()).max().orElseThrow();
    set(0, end - 1, cell(0, end - 1));
    if (!hasColumn(heading)) {
      set(0, end, heading);
    }
    return requiredColumn(heading);
  }

  public int requiredColumn(String heading) {
    return column(heading).orElseThrow(() -> fault(0, "has no column '" + heading + "'"));
  }

  public BadInputException fault(int row, String cause) {
    long number = row < height() ? rows.get(row).number : row + 1L;
    return new BadInputException(name, "row " + number, cause);
  }

  BadInputException fault(String cause) {
    return new BadInputException(name, cause);
  }

  /** Some columns as CSV. The cells stay exactly as they came, since the platform compares them. */
  String csv(List<Integer> columns, char separator) {
    return print(cellsIn(columns), separator, cell -> false);
  }

  /** Every cell as it came or was set, with commas, for a spreadsheet. */
  public String csvWithTitle() {
    // Spreadsheets in many locales cut at these too, and might run a piece as a formula.
    return print(
        Stream.concat(
            title.stream().map(Row::cells), cellsIn(IntStream.range(0, width()).boxed().toList())),
        ',',
        cell -> cell.contains(";") || cell.contains("\t"));
  }

  private Stream<List<String>> cellsIn(List<Integer> columns) {
    return IntStream.range(0, height())
        .mapToObj(row -> columns.stream().map(column -> cell(row, column)).toList());
  }

  private static String print(
      Stream<List<String>> lines, char separator, Predicate<String> isQuoted) {
    StringBuilder text = new StringBuilder();
    CSVFormat plain = format(separator);
    CSVFormat quoted = plain.builder().setQuoteMode(QuoteMode.ALL).get();
    try {
      for (List<String> cells : lines.toList()) {
        for (int i = 0; i < cells.size(); i++) {
          (isQuoted.test(cells.get(i)) ? quoted : plain).print(cells.get(i), text, i == 0);
        }
        plain.println(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
  }
}
