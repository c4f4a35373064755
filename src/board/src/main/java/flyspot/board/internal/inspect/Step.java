package flyspot.board.internal.inspect;

import java.util.List;

/**
 * One thing that the processor does, and its state as that begins.
 *
 * @param line the instruction; if this is none, the one that the program counter points at
 * @param exception the name of the exception whose handler it enters, or empty
 * @param registers D0 to D7, A0 to A7, SR, USP and SSP
 * @param queue the two words fetched last, the older first
 * @param callers where the running function was called or interrupted, and so on outward
 * @param phases they follow each other without a gap, from the start to the end
 */
public record Step(
    Kind kind,
    long start,
    long end,
    Line line,
    String exception,
    List<Integer> registers,
    List<Word> queue,
    List<String> callers,
    List<Phase> phases) {

  /** What a step is. */
  public enum Kind {
    /** With the exception that it raises, if any. */
    INSTRUCTION,
    /** The way into the handler of an interrupt or a trace. */
    EXCEPTION,
    /** The time after STOP. */
    SLEEP,
    /** The state in which the run ends. It takes no time. */
    END
  }

  /** A word of the prefetch queue. */
  public record Word(int address, int value) {}
}
