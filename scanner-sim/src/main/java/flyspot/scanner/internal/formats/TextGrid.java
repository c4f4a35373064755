package flyspot.scanner.internal.formats;

import flyspot.kernel.BadInputException;
import flyspot.scanner.internal.pixels.Reducer;
import flyspot.scanner.internal.pixels.Shades;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a picture typed as text, one line a row, its cells side by side or separated. */
final class TextGrid {
  private static final String INK = "1#Xx*@■█●＃１";
  private static final String WHITE = "0.-_ □·・○　０";
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

  private TextGrid() {}

  static Shades read(String file, List<String> lines) {
    List<String> written = lines.stream().filter(line -> !line.isBlank()).toList();
    Reducer.checkSize(
        file, written.stream().mapToInt(String::length).max().orElse(0), lines.size());
    // Where white has a mark of its own, spaces and blank lines are only layout.
    boolean whiteIsMarked =
        written.stream()
            .flatMapToInt(String::chars)
            .anyMatch(c -> !Character.isSpaceChar(c) && WHITE.indexOf(c) >= 0);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String row = cells(lines.get(i).stripTrailing(), whiteIsMarked);
      for (int x = 0; x < row.length(); x++) {
        char cell = row.charAt(x);
        if (INK.indexOf(cell) < 0 && WHITE.indexOf(cell) < 0) {
          throw new BadInputException(
              file, "line " + (i + 1), "'" + cell + "' is neither ink (#, 1) nor white (., 0)");
        }
      }
      if (!row.isEmpty() || (!whiteIsMarked && !rows.isEmpty())) {
        rows.add(row);
      }
    }
    while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    return shades(file, rows);
  }

  /** Rows that hold only cells. Short ones are white at their end. */
  static Shades shades(String file, List<String> rows) {
    int width = rows.stream().mapToInt(String::length).max().orElse(0);
    Reducer.checkSize(file, width, rows.size());
    if (width * rows.size() > Reducer.MOST_PIXELS) {
      throw new BadInputException(file, "more than the limit of " + Reducer.MOST_PIXELS + " cells");
    }
    return Shades.of(
        width,
        rows.size(),
        Shades.Origin.INK,
        (x, y) -> x < rows.get(y).length() && INK.indexOf(rows.get(y).charAt(x)) >= 0 ? 0 : 1);
  }

  private static String cells(String line, boolean whiteIsMarked) {
    if (SEPARATOR.matcher(line.strip()).find() || (!whiteIsMarked && line.contains("\t"))) {
      return SEPARATOR
          .splitAsStream(line.replace("\"", ""))
          .map(cell -> cell.isBlank() ? "." : cell.strip())
          .collect(Collectors.joining());
    }
    return whiteIsMarked ? line.strip().replace(" ", "") : line;
  }
}
