package flyspot.app.circuit;

import flyspot.kernel.Bitmap;
import flyspot.kernel.internal.Svg;
import flyspot.verifier.CheckKind;
import flyspot.verifier.Counterexample;
import flyspot.verifier.Counterexample.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A detector's counterexample as the two columns of ink that the scanner would have seen. */
public final class FaultPicture {
  private static final int CELL = 22;
  private static final int TOP = 34;
  private static final int CELLS_X = 56;
  private static final int STATE_X = 140;
  private static final int EXPECTED_X = 240;
  private static final int ACTUAL_X = 330;

  /** Of a longer sequence, the picture shows the end. */
  private static final int MAX_ROWS = 80;

  private final Counterexample counterexample;
  private final int previous;
  private final int current;

  private FaultPicture(Counterexample counterexample) {
    this.counterexample = counterexample;
    previous = counterexample.inputs().indexOf("g_prev");
    current = counterexample.inputs().indexOf("g_cur");
  }

  /**
   * A picture, if the table's inputs are the detector's two cells, and ink alone shows the fault.
   */
  public static Optional<FaultPicture> of(Counterexample counterexample) {
    FaultPicture picture = new FaultPicture(counterexample);
    boolean isDetector =
        counterexample.inputs().size() == 2 && picture.previous >= 0 && picture.current >= 0;
    return isDetector && counterexample.check() == CheckKind.TABLE
        ? Optional.of(picture)
        : Optional.empty();
  }

  /**
   * Two cells wide, with a row for each clock. The fault shows at the last row of the right column.
   */
  public Bitmap bitmap() {
    List<Clock> clocks = counterexample.clocks();
    return Bitmap.of(2, clocks.size(), (x, y) -> isInk(clocks.get(y), x));
  }

  public String svg() {
    List<Clock> clocks = counterexample.clocks();
    int first = Math.max(0, clocks.size() - MAX_ROWS);
    double width = Math.max(ACTUAL_X + 150, 24 + 7 * counterexample.fault().length());
    Svg svg = new Svg();
    svg.text(CELLS_X + CELL - 2, TOP - 10, "g_prev", "text-anchor", "end", "font-size", 11);
    svg.text(CELLS_X + CELL + 2, TOP - 10, "g_cur", "font-size", 11);
    columns(svg, TOP - 10, "state", "expected", "drawing", "font-weight", "bold");
    for (int i = first; i < clocks.size(); i++) {
      row(svg, i, TOP + (i - first) * CELL, width);
    }
    int bottom = TOP + (clocks.size() - first) * CELL;
    svg.text(12, bottom + 24, counterexample.fault(), "fill", Svg.RED);
    return svg.document(width, bottom + 38, "Where the drawing differs");
  }

  private void row(Svg svg, int index, int y, double width) {
    Clock clock = counterexample.clocks().get(index);
    boolean differs = index == counterexample.clocks().size() - 1;
    if (differs) {
      svg.rect(6, y, width - 12, CELL, "fill", Svg.RED, "fill-opacity", 0.15);
    }
    svg.text(CELLS_X - 10, y + 16, String.valueOf(index + 1), "text-anchor", "end");
    for (int x = 0; x < 2; x++) {
      svg.rect(
          CELLS_X + x * CELL,
          y,
          CELL,
          CELL,
          "fill",
          isInk(clock, x) ? Svg.BLACK : "#fff",
          "stroke",
          Svg.GREY);
    }
    columns(
        svg,
        y + 16,
        clock.state(),
        events(clock.expected()),
        events(clock.actual()),
        "font-weight",
        differs ? "bold" : "normal");
  }

  private static void columns(
      Svg svg, int y, String state, String expected, String actual, Object... style) {
    svg.text(STATE_X, y, state, style)
        .text(EXPECTED_X, y, expected, style)
        .text(ACTUAL_X, y, actual, style);
  }

  private boolean isInk(Clock clock, int x) {
    return clock.inputs().charAt(x == 0 ? previous : current) == '1';
  }

  private String events(String letters) {
    List<String> events = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      if (letter != '0' && letter != '-') {
        events.add(counterexample.outputs().get(i) + (letter == '1' ? "" : "=" + letter));
      }
    }
    return events.isEmpty() ? "–" : String.join(" ", events);
  }
}
