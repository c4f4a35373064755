package flyspot.verifier;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Values at a circuit's pins from power-on: each row sets the inputs and gives the outputs once the
 * circuit has settled. Bits are 0, 1, x for floating, E for error and - for don't-care.
 */
public final class Trace {
  /** The label of a column that drives the Clock parts. */
  public static final String CLOCK_PARTS = "<clk>";

  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_COLUMNS = 1024;
  private static final Pattern INPUT = Pattern.compile("[01]{1,64}");
  private static final Pattern OUTPUT = Pattern.compile("[01xE-]{1,64}");

  /** A pin, by its label. */
  public record Column(String label, boolean isInput) {
    @Override
    public String toString() {
      return (isInput ? "in:" : "out:") + label;
    }
  }

  private record Line(int number, String text) {}

  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();
  private String separator = "\t";

  private Trace(String name) {
    this.name = name;
  }

  public static Trace read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MAX_BYTES));
  }

  /**
   * Reads a header of {@code in:LABEL} and {@code out:LABEL}, and rows. The name is for messages.
   */
  public static Trace parse(String name, String text) {
    Trace trace = new Trace(name);
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      if (++number > MAX_LINES) {
        throw new BadInputException(name, "more lines than the limit of " + MAX_LINES);
      }
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (trace.columns.isEmpty()) {
        trace.readHeader(new Line(number, line));
      } else {
        trace.rows.add(new Line(number, line));
        trace.check(trace.rows.size() - 1);
      }
    }
    if (trace.rows.isEmpty()) {
      throw new BadInputException(name, "the trace has no rows");
    }
    return trace;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  public int rowCount() {
    return rows.size();
  }

  /** The values of a row, counted from 0, each with its highest bit first. */
  public List<String> row(int index) {
    String text = rows.get(index).text;
    return cells(text.replace('X', 'x').replace('e', 'E'));
  }

  /** A fault at a row's line. */
  public BadInputException fault(int row, String cause) {
    return new BadInputException(name, "line " + rows.get(row).number, cause);
  }

  /** The trace as the text of a .tsv file. */
  public String toTsv() {
    StringBuilder text =
        new StringBuilder(
            columns.stream().map(Column::toString).collect(Collectors.joining("\t", "", "\n")));
    for (int i = 0; i < rows.size(); i++) {
      text.append(String.join("\t", row(i))).append('\n');
    }
    return text.toString();
  }

  private void readHeader(Line header) {
    if (!header.text.contains("\t")) {
      separator = header.text.matches("(?i).*[,;] *\"?(in|out):.*") ? "[,;]" : " +";
    }
    for (String cell : cells(header.text)) {
      String[] parts = cell.split(":", 2);
      String kind = parts[0].toLowerCase(Locale.ROOT);
      if (parts.length < 2 || !(kind.equals("in") || kind.equals("out"))) {
        throw new BadInputException(
            name,
            "line " + header.number,
            "a column must be in:LABEL or out:LABEL, not '" + cell + "'");
      }
      if (columns.size() == MAX_COLUMNS) {
        throw new BadInputException(name, "more columns than the limit of " + MAX_COLUMNS);
      }
      columns.add(new Column(parts[1].strip(), kind.equals("in")));
    }
    if (columns.stream().allMatch(Column::isInput)) {
      throw new BadInputException(name, "line " + header.number, "no out: column to compare");
    }
  }

  private void check(int row) {
    List<String> cells = row(row);
    if (cells.size() != columns.size()) {
      throw fault(row, "expected " + columns.size() + " values, found " + cells.size());
    }
    for (int i = 0; i < cells.size(); i++) {
      Column column = columns.get(i);
      if (!(column.isInput ? INPUT : OUTPUT).matcher(cells.get(i)).matches()) {
        throw fault(
            row,
            column
                + " needs bits of "
                + (column.isInput ? "0 and 1" : "0, 1, x, E and -")
                + ", not '"
                + cells.get(i)
                + "'");
      }
    }
  }

  private List<String> cells(String line) {
    return Arrays.stream(line.strip().split(separator, MAX_COLUMNS + 1))
        .map(String::strip)
        .map(
            cell ->
                cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                    ? cell.substring(1, cell.length() - 1)
                    : cell)
        .toList();
  }
}
