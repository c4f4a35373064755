package flyspot.board;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * Why a run is over.
 *
 * @param message one line
 * @param exitCode present if the program exited
 * @param crash present if it crashed
 */
public record Ending(Kind kind, String message, OptionalInt exitCode, Optional<Crash> crash) {
  /** The ways to end. */
  public enum Kind {
    /** The program wrote to the exit register. */
    EXITED,
    /** An exception had no handler, or the processor halted. */
    CRASHED,
    /** The processor is stopped and no interrupt will come, or a terminal's input has ended. */
    ASLEEP,
    /** The cycle limit was reached. */
    CYCLE_LIMIT,
    /** The program wrote more than the result port holds. */
    FLOODED,
    /** The debugger killed the program, or its terminal was closed. */
    KILLED
  }

  /** Whether the program exited with code 0. */
  public boolean isSuccess() {
    return exitCode.orElse(-1) == 0;
  }

  /** An ending that is neither an exit nor a crash. */
  public static Ending of(Kind kind, String message) {
    return new Ending(kind, message, OptionalInt.empty(), Optional.empty());
  }
}
