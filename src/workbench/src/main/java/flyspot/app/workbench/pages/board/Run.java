package flyspot.app.workbench.pages.board;

import flyspot.app.timing.FigureTiming;
import flyspot.app.workbench.pages.figures.LiveBoards.TimedRun;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import java.util.List;
import java.util.function.Supplier;

/**
 * A program with its input, ready to be run as often as needed.
 *
 * @param figures those that were timed, if the input is a sketch
 * @param troubles what went wrong in timing them
 */
record Run(
    String name,
    Supplier<Board> boards,
    double megahertz,
    long cycleLimit,
    boolean isSketch,
    List<Figure> figures,
    List<String> troubles) {
  static final long MOST_CYCLES = 100_000_000;

  /** A timed figure, and the cycles from the lift of the pen to its answer. */
  record Figure(FigureTiming timing, CycleWindow latency) {}

  static Run of(String name, Supplier<Board> boards) {
    double megahertz = BoardSettings.DEFAULT.clock().hertz() / 1e6;
    return new Run(name, boards, megahertz, MOST_CYCLES, false, List.of(), List.of());
  }

  static Run of(String name, TimedRun sketch, double megahertz) {
    List<Figure> figures =
        sketch.figures().stream()
            .map(figure -> new Figure(figure, sketch.replay().latencyOf(figure)))
            .toList();
    return new Run(
        name,
        sketch.replay()::newBoard,
        megahertz,
        sketch.replay().cycles(),
        true,
        figures,
        sketch.troubles());
  }
}
