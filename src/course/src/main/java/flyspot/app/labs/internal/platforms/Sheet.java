package flyspot.app.labs.internal.platforms;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file as a platform or a spreadsheet saved it. Row 0 has the headings. */
public final class Sheet {
  public static final int MOST_BYTES = 16 << 20;

  private static final int MOST_CELLS = 2_000_000;
  // The last point or comma is the decimal one, as Canvas has it.
  private static final Pattern NUMBER =
      Pattern.compile(
          "(\\d{1,3}(?:[., '\\u00a0\\u202f]\\d{3}){1,2}(?=[.,]\\d)|\\d{1,9})(?:[.,](\\d{1,9}))?");

  private final String name;
  private final char delimiter;
  private final List<List<String>> rows = new ArrayList<>();

  private Sheet(String name, char delimiter) {
    this.name = name;
    this.delimiter = delimiter;
  }

  static Sheet read(Path file) {
    return parse(file.toString(), InputFiles.bytes(file, MOST_BYTES));
  }

  public static Sheet parse(String name, byte[] bytes) {
    String text = InputFiles.decode(bytes).replaceFirst("^sep=.\n", "");
    if (text.isBlank() || text.indexOf(0) >= 0) {
      throw new BadInputException(name, text.isBlank() ? "is empty" : "is not CSV; save it as CSV");
    }
    String headings = text.strip().lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "");
    Sheet sheet =
        new Sheet(
            name,
            Stream.of(',', ';', '\t')
                .max(
                    Comparator.comparingLong(
                        mark -> headings.chars().filter(c -> c == mark).count()))
                .orElseThrow());
    try (CSVParser parser = CSVParser.parse(text, format(sheet.delimiter))) {
      for (CSVRecord row : parser) {
        if (!row.stream().allMatch(String::isBlank)) {
          sheet.rows.add(new ArrayList<>(row.toList()));
        }
        if (!sheet.rows.isEmpty() && (long) sheet.height() * sheet.width() > MOST_CELLS) {
          throw new BadInputException(name, "more than the limit of " + MOST_CELLS + " cells");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw sheet.fault(sheet.height(), "is not CSV: a quotation mark is out of place");
    }
    if (sheet.rows.isEmpty()) {
      throw new BadInputException(name, "is empty");
    }
    return sheet;
  }

  /** A number that is not negative, with a decimal point or comma. */
  public static Optional<Double> number(String cell) {
    Matcher number = NUMBER.matcher(cell.strip());
    if (!number.matches()) {
      return Optional.empty();
    }
    String decimals = number.group(2) == null ? "0" : number.group(2);
    return Optional.of(Double.valueOf(number.group(1).replaceAll("\\D", "") + "." + decimals));
  }

  public int height() {
    return rows.size();
  }

  int width() {
    return rows.get(0).size();
  }

  char delimiter() {
    return delimiter;
  }

  /** A cell that a short row lacks is empty. */
  public String cell(int row, int column) {
    return column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  /** A column's cells below its heading. */
  Stream<String> cells(int column) {
    return IntStream.range(1, height()).mapToObj(row -> cell(row, column).strip());
  }

  void set(int row, int column, String value) {
    List<String> cells = rows.get(row);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
  }

  /** The first column with a heading, in any letter case. */
  OptionalInt column(String heading) {
    return IntStream.range(0, width())
        .filter(column -> cell(0, column).strip().equalsIgnoreCase(heading))
        .findFirst();
  }

  public int requiredColumn(String heading) {
    return column(heading).orElseThrow(() -> fault(0, "has no column '" + heading + "'"));
  }

  public BadInputException fault(int row, String cause) {
    return new BadInputException(name, "row " + (row + 1), cause);
  }

  BadInputException fault(String cause) {
    return new BadInputException(name, cause);
  }

  /** Some columns as CSV. The cells stay exactly as they came, since the platform compares them. */
  String csv(List<Integer> columns, char separator) {
    StringBuilder text = new StringBuilder();
    CSVFormat format = format(separator);
    try {
      for (int row = 0; row < height(); row++) {
        int line = row;
        format.printRecord(text, columns.stream().map(column -> cell(line, column)).toArray());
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
