package flyspot.verifier.internal.diagram;

import flyspot.kernel.table.StateTable;
import flyspot.verifier.internal.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** What is written beside the arrow from one state to another. */
public record Label(String from, String to, List<String> lines) {
  public static final int FONT_SIZE = 18;
  public static final int LINE_HEIGHT = 19;
  public static final int WORD_SPACING = -2;

  private static final int MAX_LINES = 6;

  public Label {
    List<String> kept = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MAX_LINES)));
    if (lines.size() > MAX_LINES) {
      kept.set(MAX_LINES - 1, "and " + (lines.size() - MAX_LINES + 1) + " more");
    }
    lines = List.copyOf(kept);
  }

  boolean isLoop() {
    return from.equals(to);
  }

  /** Whether the arrow leads to no state in particular, and so ends in the open. */
  boolean isOpen() {
    return to.equals(StateTable.ANY);
  }

  double width() {
    return lines.stream().mapToDouble(Label::width).max().orElse(0) + 2;
  }

  double height() {
    return LINE_HEIGHT * lines.size();
  }

  private static double width(String line) {
    long spaces = line.chars().filter(c -> c == ' ').count();
    return Plan.WIDER_FONT * FONT_SIZE * TextWidth.sans(line, false) + WORD_SPACING * spaces;
  }
}
