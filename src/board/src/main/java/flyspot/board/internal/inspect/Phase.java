package flyspot.board.internal.inspect;

import flyspot.board.internal.probes.BusPins;
import flyspot.m68k.BusCycle;
import flyspot.m68k.internal.instructions.ProgramOperand;
import java.util.ArrayList;
import java.util.List;

/**
 * A bus cycle, or the clocks between two.
 *
 * @param waitForE the part of its clocks that it waits for the E clock
 * @param name of the address, or empty
 * @param bytes 1 or 2, or 0 if the bus rests
 * @param value the byte or word; in an acknowledge cycle the vector
 * @param fault {@code bus error}, {@code address error} or empty
 */
public record Phase(
    Use use,
    long start,
    long clocks,
    int waitForE,
    int address,
    String name,
    int bytes,
    int value,
    String fault) {
  private static final int PLAIN_CYCLE_CLOCKS = 4;
  private static final int PROGRAM_SPACE_BIT = 2;

  /** What clocks are spent on. */
  public enum Use {
    FETCH,
    READ,
    WRITE,
    ACKNOWLEDGE,
    INTERNAL,
    ASLEEP
  }

  static Phase resting(Use use, long start, long end) {
    return new Phase(use, start, end - start, 0, 0, "", 0, 0, "");
  }

  /** Divides the time of a step among its bus cycles and the gaps between them. */
  static List<Phase> of(
      long start, long end, List<BusCycle> cycles, ProgramOperand operand, Names names) {
    List<Phase> phases = new ArrayList<>();
    long reached = start;
    boolean aborted = false;
    for (int i = 0; i < cycles.size(); i++) {
      BusCycle cycle = cycles.get(i);
      if (cycle.start() > reached) {
        phases.add(resting(Use.INTERNAL, reached, cycle.start()));
      }
      phases.add(of(cycle, !aborted && operand.isReadIn(i), names));
      aborted |= cycle.outcome() != BusCycle.Outcome.DONE;
      reached = cycle.start() + cycle.clocks();
    }
    if (end > reached) {
      phases.add(resting(Use.INTERNAL, reached, end));
    }
    return phases;
  }

  private static Phase of(BusCycle cycle, boolean readsOperand, Names names) {
    boolean inProgram = (cycle.functionCode() & PROGRAM_SPACE_BIT) != 0;
    Use use =
        switch (cycle.kind()) {
          case READ -> inProgram && !readsOperand ? Use.FETCH : Use.READ;
          case WRITE -> Use.WRITE;
          case ACKNOWLEDGE -> Use.ACKNOWLEDGE;
        };
    return new Phase(
        use,
        cycle.start(),
        cycle.clocks(),
        BusPins.waitsForE(cycle) ? cycle.clocks() - PLAIN_CYCLE_CLOCKS : 0,
        cycle.address(),
        names.of(cycle.address()),
        cycle.upperStrobe() && cycle.lowerStrobe() ? 2 : 1,
        cycle.lowerStrobe() ? cycle.data() : cycle.data() >> 8,
        switch (cycle.outcome()) {
          case DONE -> "";
          case BUS_ERROR -> "bus error";
          case ADDRESS_ERROR -> "address error";
        });
  }

  long end() {
    return start + clocks;
  }

  boolean did(Use wanted) {
    return use == wanted && fault.isEmpty();
  }
}
