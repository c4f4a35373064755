package flyspot.board.internal.profile;

import flyspot.board.Profile;
import flyspot.kernel.internal.Svg;
import flyspot.kernel.internal.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Draws a profile as boxes: each as wide as its cycles, and standing on its caller. */
public final class FlameGraph {
  private static final int WIDTH = 960;
  private static final int MARGIN = 8;
  private static final int ROW = 20;
  private static final double NARROWEST = 0.3;
  private static final double LETTER = 7.3;
  private static final List<String> WARM =
      List.of("#f6c177", "#f3a866", "#f8d58c", "#ee9a72", "#f1b98f", "#eac56a");

  private final Svg svg = new Svg();
  private final long allCycles;
  private final Map<List<String>, Long> firstCycles;
  private final List<String> path = new ArrayList<>();

  private FlameGraph(Profile root, Map<List<String>, Long> firstCycles) {
    this.firstCycles = firstCycles;
    allCycles = Math.max(1, root.totalCycles());
  }

  public static String draw(Profile root) {
    return draw(root, Map.of());
  }

  /** Gives each box whose chain of calls is in the map that cycle, as {@code data-cycle}. */
  static String draw(Profile root, Map<List<String>, Long> firstCycles) {
    FlameGraph graph = new FlameGraph(root, firstCycles);
    int height = 2 * MARGIN + ROW * Math.max(1, graph.rows(root));
    graph.svg.open("g", "font-family", "monospace", "font-size", 12);
    graph.box(root, MARGIN, height - MARGIN - ROW);
    return graph.svg.close("g").document(WIDTH, height, "Flame graph");
  }

  private int rows(Profile node) {
    return width(node) < NARROWEST
        ? 0
        : 1 + node.callees().stream().mapToInt(this::rows).max().orElse(0);
  }

  private double width(Profile node) {
    return (WIDTH - 2.0 * MARGIN) * node.totalCycles() / allCycles;
  }

  private void box(Profile node, double x, double y) {
    double width = width(node);
    if (width < NARROWEST) {
      return;
    }
    long cycles = node.totalCycles();
    String share = Text.format("%.1f%%", 100.0 * cycles / allCycles);
    String calls =
        node.calls() == 0
            ? ""
            : Text.format(", %,d %s", node.calls(), node.calls() == 1 ? "call" : "calls");
    Long firstCycle = firstCycles.get(path);
    (firstCycle == null ? svg.open("g") : svg.open("g", "data-cycle", firstCycle.toString()))
        .addWithText(
            "title", Text.format("%s: %,d cycles, %s%s", node.name(), cycles, share, calls));
    String colour = WARM.get(Math.floorMod(node.name().hashCode(), WARM.size()));
    svg.rect(x, y, width, ROW - 1, "fill", colour, "stroke", "#fff", "stroke-width", 0.5);
    String label = label(node.name(), share, (int) ((width - 6) / LETTER));
    if (!label.isEmpty()) {
      svg.text(x + 3, y + ROW - 6, label);
    }
    svg.close("g");
    double left = x;
    for (Profile callee :
        node.callees().stream().sorted(Comparator.comparing(Profile::name)).toList()) {
      path.add(callee.name());
      box(callee, left, y - ROW);
      path.remove(path.size() - 1);
      left += width(callee);
    }
  }

  private static String label(String name, String share, int letters) {
    if (name.length() + 1 + share.length() <= letters) {
      return name + " " + share;
    }
    return name.length() <= letters
        ? name
        : letters < 4 ? "" : name.substring(0, letters - 1) + "…";
  }
}
