package flyspot.app.timing.internal.replay;

import flyspot.app.timing.DrawingTiming;
import flyspot.app.timing.FigureTimer;
import flyspot.app.timing.FigureTiming;
import flyspot.board.Board;
import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.board.Firmware;
import flyspot.board.Waveform;
import flyspot.kernel.Ink;
import flyspot.kernel.sim.Frequency;
import flyspot.tablet.Recording;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes the run of a drawing again, cycle for cycle, as often as wanted. It never changes. */
public final class DrawingReplay {
  private static @Nullable BiFunction<FigureTimer, Ink, DrawingReplay> opener;

  private final Firmware firmwareWithTables;
  private final BoardSettings settings;
  private final Recording recording;
  private final DrawingTiming timing;
  private final long originCycle;
  private final long cycles;

  public DrawingReplay(
      Firmware firmwareWithTables,
      BoardSettings settings,
      Recording recording,
      DrawingTiming timing,
      long originCycle,
      long cycles) {
    this.timing = timing;
    this.firmwareWithTables = firmwareWithTables;
    this.settings = settings;
    this.recording = recording;
    this.originCycle = originCycle;
    this.cycles = cycles;
  }

  /** For {@link FigureTimer} to call as its class is loaded, so that its API need not show this. */
  public static void openWith(BiFunction<FigureTimer, Ink, DrawingReplay> key) {
    opener = key;
  }

  /** Times a drawing, and keeps what it takes to do so again. */
  public static DrawingReplay of(FigureTimer timer, Ink ink) {
    return Objects.requireNonNull(opener).apply(timer, ink);
  }

  public DrawingTiming timing() {
    return timing;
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

  /** From the start of a figure's last stroke to its record, in the board's time. */
  public Waveform waveformOf(FigureTiming figure) {
    Frequency clock = settings.clock();
    CycleWindow latency = latencyOf(figure);
    long originNanos = clock.nanosAt(originCycle);
    long recordNanos = clock.nanosAt(latency.end() - 1);
    Board board = newBoard();
    board.runUntil(
        originCycle + clock.firstEdgeFrom(recording.penDownNanos(figure.lastStroke())) - 1);

    long liftNanos = originNanos + recording.penLiftNanos(figure.lastStroke());
    long latencyNanos = Math.max(1, recordNanos - liftNanos);
    // GTKWave opens at the lift only if the file fills its whole view from there.
    long endNanos = recordNanos + latencyNanos;
    Waveform waveform = new Waveform(clock.nanosAt(board.cycles()), 3 * latencyNanos / 2);
    waveform.mark("pen lifts", liftNanos);
    waveform.mark("record", recordNanos);
    TabletWaves.add(waveform, recording, settings.baud(), originNanos, endNanos);
    board.watch(waveform, latency.first());
    board.runUntil(clock.firstEdgeFrom(endNanos));
    return waveform;
  }

  private long cycleAt(double millis) {
    return originCycle + settings.clock().firstEdgeFrom(Math.round(millis * 1e6));
  }
}
