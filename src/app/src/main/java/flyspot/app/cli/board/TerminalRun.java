package flyspot.app.cli.board;

import flyspot.board.Board;
import flyspot.board.Ending;
import flyspot.kernel.sim.Frequency;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Runs a board with a terminal on it, in slices of time between which the host has a say. */
final class TerminalRun {
  private static final long SLICE_NANOS = 10_000_000;

  private final Board board;
  private final long sliceCycles;
  private final BooleanSupplier screenIsGone;

  TerminalRun(Board board, Frequency clock, BooleanSupplier screenIsGone) {
    this.board = board;
    this.screenIsGone = screenIsGone;
    sliceCycles = clock.firstEdgeFrom(SLICE_NANOS);
  }

  /** Runs for as long as more may be typed. With nothing to send, the board keeps to real time. */
  Optional<Ending> whileOpen(Keyboard keyboard, long cycleLimit) {
    long dueNanos = System.nanoTime();
    while (keyboard.isOpen() && board.cycles() < cycleLimit && !screenIsGone.getAsBoolean()) {
      board.runUntil(Math.min(cycleLimit, board.cycles() + sliceCycles));
      if (board.ending().isPresent()) {
        return board.ending();
      }
      long now = System.nanoTime();
      dueNanos = board.terminal().waitingBytes() > 0 ? now : Math.max(now, dueNanos + SLICE_NANOS);
      LockSupport.parkNanos(dueNanos - now);
    }
    return keyboard.wasLeft() ? Optional.of(closed()) : Optional.empty();
  }

  /**
   * Runs at full speed until the program ends. Unless patient, it also gives up on a program that
   * seems to wait for input, which cannot be told from one that counts down to a time-out.
   */
  Ending toEnd(long cycleLimit, boolean patient) {
    while (!screenIsGone.getAsBoolean()) {
      Ending ending = board.run(Math.min(cycleLimit, board.cycles() + sliceCycles));
      if (ending.kind() != Ending.Kind.CYCLE_LIMIT || board.cycles() >= cycleLimit) {
        return ending;
      }
      if (!patient && board.terminal().isAwaited()) {
        return Ending.of(
            Ending.Kind.ASLEEP,
            "waiting in " + board.place() + ", and the input has ended; --max-cycles N runs on");
      }
    }
    return closed();
  }

  private static Ending closed() {
    return Ending.of(Ending.Kind.KILLED, "the terminal was closed");
  }
}
