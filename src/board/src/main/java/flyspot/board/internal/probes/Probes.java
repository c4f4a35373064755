package flyspot.board.internal.probes;

import flyspot.board.BoardSettings;
import flyspot.board.CycleWindow;
import flyspot.board.internal.devices.Device;
import flyspot.board.internal.memory.Addresses;
import flyspot.m68k.BusCycle;
import flyspot.m68k.Cpu;
import java.util.ArrayList;
import java.util.List;

/** Attaches each probe for its window only, so that the rest of a run goes at full speed. */
public final class Probes {
  /** Longer than any instruction: one that starts before a window may reach into it. */
  private static final long LEAD_CYCLES = 64L * (4 + BoardSettings.MAX_WAIT_STATES);

  private record Entry(Probe probe, CycleWindow window) {
    boolean covers(long cycle) {
      return cycle >= window.first() && cycle < window.end();
    }
  }

  private final Cpu cpu;
  private final List<Entry> entries = new ArrayList<>();
  private Entry[] attached = {};
  private long nextChangeCycle = Device.NEVER;

  public Probes(Cpu cpu) {
    this.cpu = cpu;
  }

  /** The last probe added is asked first, so an instruction that a debugger holds is not traced. */
  public void add(Probe probe, CycleWindow window) {
    entries.add(0, new Entry(probe, window));
    nextChangeCycle = 0;
  }

  public void remove(Probe probe) {
    entries.removeIf(entry -> entry.probe().equals(probe));
    nextChangeCycle = 0;
  }

  /** Attaches the probes that are due, and gives the cycle up to which these are the right ones. */
  public long attachUntil() {
    if (cpu.clock() >= nextChangeCycle) {
      reattach(cpu.clock());
    }
    return nextChangeCycle;
  }

  public void flush() {
    for (Entry entry : entries) {
      entry.probe().flush(cpu.clock());
    }
  }

  private void reattach(long now) {
    flush();
    List<Entry> due = new ArrayList<>();
    nextChangeCycle = Device.NEVER;
    for (Entry entry : entries) {
      long attachCycle = entry.window().first() - LEAD_CYCLES;
      if (now < attachCycle) {
        nextChangeCycle = Math.min(nextChangeCycle, attachCycle);
      } else if (now < entry.window().end()) {
        nextChangeCycle = Math.min(nextChangeCycle, entry.window().end());
        due.add(entry);
      }
    }
    attached = due.toArray(Entry[]::new);
    cpu.setInstructionObserver(due.isEmpty() ? null : this::beforeInstruction);
    cpu.setBusObserver(due.stream().anyMatch(e -> e.probe().watchesBus()) ? this::busCycle : null);
  }

  private boolean beforeInstruction(int address) {
    for (Entry entry : attached) {
      if (entry.covers(cpu.clock())
          && !entry.probe().beforeInstruction(address & Addresses.ADDRESS_MASK)) {
        return false;
      }
    }
    return true;
  }

  private void busCycle(BusCycle cycle) {
    for (Entry entry : attached) {
      entry.probe().busCycle(cycle);
    }
  }
}
