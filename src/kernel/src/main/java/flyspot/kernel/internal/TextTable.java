package flyspot.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns for a terminal: the first aligned left, the others right. */
public final class TextTable {
  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Text.printable(cell.toString())).toList());
    return this;
  }

  /** The lines, each with its line end. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  // Kana and kanji take two places on a terminal.
  private static int width(String cell) {
    return cell.codePoints().map(c -> c >= FIRST_WIDE_CHARACTER && c != 0xFFFD ? 2 : 1).sum();
  }
}
