package flyspot.board.internal.probes;

import flyspot.m68k.BusCycle;

/**
 * Something that watches the processor closely, and so slows the emulation while it is attached.
 */
public interface Probe {
  /** False holds the processor before the instruction. */
  default boolean beforeInstruction(int address) {
    return true;
  }

  /** Whether it wants {@link #busCycle}. */
  default boolean watchesBus() {
    return false;
  }

  default void busCycle(BusCycle cycle) {}

  /** The processor has come to rest at a cycle, for now or for good. */
  default void flush(long cycle) {}
}
