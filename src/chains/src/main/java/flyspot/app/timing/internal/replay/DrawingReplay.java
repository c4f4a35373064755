package flyspot.app.timing.internal.replay;

import flyspot.app.timing.FigureTiming;
import flyspot.app.timing.LiveTiming;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.board.Firmware;
import flyspot.tablet.Recording;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the run of a drawing again, cycle for cycle, as often as wanted. It never changes. */
public final class DrawingReplay {
  private static @Nullable Function<LiveTiming, DrawingReplay> opener;

  private final Firmware firmwareWithTables;
  private final BoardSettings settings;
  private final Recording recording;
  private final long originCycle;
  private final long cycles;

  public DrawingReplay(
      Firmware firmwareWithTables,
      BoardSettings settings,
      Recording recording,
      long originCycle,
      long cycles) {
    this.firmwareWithTables = firmwareWithTables;
    this.settings = settings;
    this.recording = recording;
    this.originCycle = originCycle;
    this.cycles = cycles;
  }

  /** For {@link LiveTiming} to call as its class is loaded, so that its API need not show this. */
  public static void openWith(Function<LiveTiming, DrawingReplay> key) {
    opener = key;
  }

  /** A live board's run until now. */
  public static DrawingReplay of(LiveTiming live) {
    return Objects.requireNonNull(opener).apply(live);
  }

  /** A board fresh from its reset, with all the tablet's bytes on their way to it. */
  public Board newBoard() {
    Board board = new Board(firmwareWithTables, settings);
    board.serialInput().send(recording, 0, recording.byteCount());
    return board;
  }

  /** How long the run was. */
  public long cycles() {
    return cycles;
  }

  /** From the lift of the pen to the cycle in which a figure's record was ended, with that one. */
  public CycleWindow latencyOf(FigureTiming figure) {
    return new CycleWindow(
        cycleAt(figure.penUpMs()), cycleAt(figure.penUpMs() + figure.latencyMs()) + 1);
  }

  private long cycleAt(double millis) {
    return originCycle + settings.clock().firstEdgeFrom(Math.round(millis * 1e6));
  }
}
