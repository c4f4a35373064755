package flyspot.verifier;

import flyspot.kernel.BadInputException;
import flyspot.kernel.internal.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values at a circuit's pins from power-on: each row sets the inputs and gives the outputs once the
 * circuit has settled. Bits are 0, 1, x for floating, E for error and - for don't-care.
 *
 * <p>A test vector of Logisim-evolution is read as a trace too. It has one more bit, ? for any
 * level but an error.
 */
public final class Trace {
  /** The label of a column that drives the Clock parts. */
  public static final String CLOCK_PARTS = "<clk>";

  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_LINES = 1_000_000;
  static final int MAX_COLUMNS = 1024;
  private static final Pattern INPUT = Pattern.compile("[01]{1,64}");
  private static final Pattern OUTPUT = Pattern.compile("[01xE-]{1,64}");
  private static final Pattern ANY_BITS = Pattern.compile("[01xXeE-]+");

  /** A pin, by its label. A test vector does not say which pins are inputs, so none of its is. */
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
  private @Nullable VectorColumns vector;

  /** Whether some value can only be hexadecimal. Without one, 0x1 may be three bits. */
  private boolean hasHex;

  private Trace(String name) {
    this.name = name;
  }

  public static Trace read(Path file) {
    return parse(file.toString(), InputFiles.text(file, MAX_BYTES));
  }

  /**
   * Reads a header of {@code in:LABEL} and {@code out:LABEL}, and rows; or a test vector. The name
   * is for messages.
   */
  public static Trace parse(String name, String text) {
    Trace trace = new Trace(name);
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      if (++number > MAX_LINES) {
        throw new BadInputException(name, "more lines than the limit of " + MAX_LINES);
      }
      if (line.isBlank() || line.stripLeading().startsWith("#")) {
        continue;
      }
      if (trace.columns.isEmpty()) {
        trace.readHeader(new Line(number, line));
      } else {
        trace.rows.add(new Line(number, line));
        trace.noteHex(line);
      }
    }
    for (int row = 0; row < trace.rows.size(); row++) {
      trace.check(row);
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
    return row(index, column -> 0);
  }

  /**
   * The same for pins of known widths, or 0 where unknown. A hexadecimal value loses the leading
   * digits' spare bits.
   */
  public List<String> row(int index, IntUnaryOperator widthOfColumn) {
    String text = rows.get(index).text;
    if (vector != null) {
      return vector.values(text, cause -> fault(index, cause));
    }
    List<String> values = new ArrayList<>(cells(text));
    for (int i = 0; i < values.size(); i++) {
      values.set(i, bitsOf(values.get(i), widthOfColumn.applyAsInt(i)));
    }
    return values;
  }

  /** Whether it is one of Logisim-evolution, in which each line of a sequence flips Clock parts. */
  public boolean isTestVector() {
    return vector != null;
  }

  /** True of the first row, and of each row of a test vector that continues no sequence. */
  public boolean startsFromPowerOn(int row) {
    return row == 0
        || (vector != null && !vector.continues(rows.get(row - 1).text, rows.get(row).text));
  }

  /** A fault at a row's line. */
  public BadInputException fault(int row, String cause) {
    return new BadInputException(name, "line " + rows.get(row).number, cause);
  }

  /** The trace as the text of a .tsv file. A test vector has no such form. */
  public String toTsv() {
    if (vector != null) {
      throw new IllegalStateException("a test vector does not say which pins are inputs");
    }
    StringBuilder text =
        new StringBuilder(
            columns.stream().map(Column::toString).collect(Collectors.joining("\t", "", "\n")));
    for (int i = 0; i < rows.size(); i++) {
      text.append(String.join("\t", row(i))).append('\n');
    }
    return text.toString();
  }

  private void noteHex(String line) {
    if (vector != null || hasHex || !line.toLowerCase(Locale.ROOT).contains("0x")) {
      return;
    }
    List<String> cells = cells(line);
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      boolean mayBeBits = !columns.get(i).isInput && ANY_BITS.matcher(cells.get(i)).matches();
      hasHex |= !mayBeBits && TraceValues.HEX.matcher(cells.get(i)).matches();
    }
  }

  private String bitsOf(String cell, int width) {
    boolean isHex = hasHex || (width > 0 && cell.length() != width);
    if (!isHex || !TraceValues.HEX.matcher(cell).matches()) {
      return ANY_BITS.matcher(cell).matches() ? cell.replace('X', 'x').replace('e', 'E') : cell;
    }
    String bits = TraceValues.ofHex(cell);
    int start = 0;
    int kept = width > 0 ? width : Long.SIZE;
    while (bits.length() - start > kept && bits.charAt(start) != '1') {
      start++;
    }
    return bits.substring(start);
  }

  private void readHeader(Line header) {
    if (!header.text.split("#", 2)[0].matches("(?s).*[:,;].*")) {
      VectorColumns read =
          new VectorColumns(
              header.text, cause -> new BadInputException(name, "line " + header.number, cause));
      if (read.labels().isEmpty() || read.labels().size() > MAX_COLUMNS) {
        throw new BadInputException(name, "a test vector needs from 1 to " + MAX_COLUMNS + " pins");
      }
      read.labels().forEach(label -> columns.add(new Column(label, false)));
      vector = read;
      return;
    }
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
    for (int i = 0; i < cells.size() && vector == null; i++) {
      Column column = columns.get(i);
      if (!(column.isInput ? INPUT : OUTPUT).matcher(cells.get(i)).matches()) {
        throw fault(
            row,
            column
                + " needs a number such as 0x1f, or bits of "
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
