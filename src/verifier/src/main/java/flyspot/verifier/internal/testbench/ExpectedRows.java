package flyspot.verifier.internal.testbench;

import flyspot.kernel.BadInputException;
import flyspot.verifier.internal.circ.Connector;
import flyspot.verifier.internal.pins.PinFinder;
import flyspot.verifier.internal.pins.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows with which a bench's table must begin, in binary, parted by tabs or commas. A first line
 * may name the pins. Bits are 0, 1, x or U for floating, E for error, and - for any.
 */
public final class ExpectedRows {
  private static final Pattern BITS = Pattern.compile("[01xXUE -]+");
  private static final Pattern SEPARATOR = Pattern.compile("[\t,;]");

  private final String name;
  private final List<String> header;
  private final List<List<String>> rows;

  private ExpectedRows(String name, List<String> header, List<List<String>> rows) {
    this.name = name;
    this.header = header;
    this.rows = rows;
  }

  /** The name is for messages. */
  public static ExpectedRows parse(String name, String text) {
    List<String> header = List.of();
    List<List<String>> rows = new ArrayList<>();
    int number = 0;
    for (String line : (Iterable<String>) text.replace("\uFEFF", "").lines()::iterator) {
      number++;
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      List<String> cells =
          Arrays.stream(SEPARATOR.split(line.strip(), -1))
              .map(cell -> cell.replace("\"", "").strip())
              .toList();
      boolean isBits = cells.stream().allMatch(cell -> BITS.matcher(cell).matches());
      // Pins may be called x or E. Logisim's own table, which has no header, has no commas either.
      boolean isNames =
          cells.stream().noneMatch(cell -> cell.matches("[0-9-].*"))
              && (!isBits || line.contains(","));
      if (header.isEmpty() && rows.isEmpty() && isNames) {
        header = cells;
        continue;
      }
      if (!isBits) {
        throw new BadInputException(name, "line " + number, "a row needs bits of 0, 1, x, E and -");
      }
      List<String> row =
          cells.stream().map(c -> c.replace(" ", "").replace('U', 'x').replace('X', 'x')).toList();
      boolean fits =
          rows.isEmpty()
              ? header.isEmpty() || header.size() == row.size()
              : widthsOf(row).equals(widthsOf(rows.get(0)));
      if (!fits) {
        throw new BadInputException(
            name, "line " + number, "the row's columns or their widths are not those above it");
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(name, "has no rows");
    }
    return new ExpectedRows(name, header, rows);
  }

  String name() {
    return name;
  }

  int size() {
    return rows.size();
  }

  /** For each pin its column, or -1. Without a header, the columns are all the pins in order. */
  int[] columnsOf(List<Connector> pins) {
    List<String> first = rows.get(0);
    int[] columns = IntStream.range(0, pins.size()).map(i -> header.isEmpty() ? i : -1).toArray();
    if (header.isEmpty() && first.size() != pins.size()) {
      throw new BadInputException(
          name, "has " + first.size() + " columns, but the bench shows " + PinFinder.labels(pins));
    }
    for (int column = 0; column < header.size(); column++) {
      String label = header.get(column);
      Tap pin =
          PinFinder.find(pins, label).stream()
              .filter(tap -> tap.bit() == Tap.WHOLE && columns[tap.index()] < 0)
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          name,
                          "the bench has no output '"
                              + label
                              + "'; it shows "
                              + PinFinder.labels(pins)));
      columns[pin.index()] = column;
    }
    for (int i = 0; i < columns.length; i++) {
      Connector pin = pins.get(i);
      if (columns[i] >= 0 && first.get(columns[i]).length() != pin.width()) {
        throw new BadInputException(
            name,
            "column " + (columns[i] + 1),
            "has "
                + first.get(columns[i]).length()
                + " bits, but "
                + PinFinder.nameOf(pin)
                + " has "
                + pin.width());
      }
    }
    return columns;
  }

  /** A row, counted from 0, with a value for each pin. */
  List<String> row(int index, int[] columns) {
    return Arrays.stream(columns).mapToObj(at -> at < 0 ? "-" : rows.get(index).get(at)).toList();
  }

  /** Whether the bits are as expected. A lone - stands for any value. */
  static boolean agree(String expected, String actual) {
    return expected.equals(actual)
        || IntStream.range(0, expected.length())
            .allMatch(i -> expected.charAt(i) == '-' || expected.charAt(i) == actual.charAt(i));
  }

  private static List<Integer> widthsOf(List<String> row) {
    return row.stream().map(String::length).toList();
  }
}
