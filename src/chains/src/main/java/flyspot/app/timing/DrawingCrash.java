package flyspot.app.timing;

import flyspot.board.Backtrace;
import flyspot.board.Crash;

/**
 * How firmware crashed on a drawing.
 *
 * @param cycle from power-on
 * @param stroke the last that the pen had begun, counted from 0, or -1; with a backlog the firmware
 *     was still at an earlier one
 * @param penIsDown whether that stroke was still being drawn
 */
public record DrawingCrash(
    Crash crash, Backtrace backtrace, long cycle, int stroke, boolean penIsDown) {
  /** Such as {@code during stroke 3}. */
  public String moment() {
    return stroke < 0
        ? "before the first stroke"
        : (penIsDown ? "during" : "after") + " stroke " + stroke;
  }
}
