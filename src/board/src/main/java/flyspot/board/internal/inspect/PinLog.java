package flyspot.board.internal.inspect;

import flyspot.board.internal.inspect.Excerpt.Change;
import flyspot.board.internal.probes.BusPins;
import flyspot.board.internal.probes.BusPins.Pin;
import flyspot.m68k.BusCycle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The changes on the processor's pins, under the names that they have in a VCD file. */
final class PinLog {
  private final Map<String, List<Change>> changes = new LinkedHashMap<>();
  private final BusPins bus = new BusPins(this::set);
  private boolean started;

  /** The interrupt level must be followed from the reset on, to be known at the start. */
  PinLog(Replay replay) {
    set(0, Pin.INTERRUPT_LEVEL, 0);
    replay
        .machine
        .peripherals()
        .onInterruptLevel((cycle, level) -> set(2 * cycle, Pin.INTERRUPT_LEVEL, level));
  }

  void start(long cycle) {
    started = true;
    bus.rest(2 * cycle);
  }

  void drive(BusCycle cycle) {
    bus.drive(cycle);
  }

  Map<String, List<Change>> changes() {
    return changes;
  }

  private void set(long edge, Pin pin, int value) {
    List<Change> list = changes.computeIfAbsent(pin.label, label -> new ArrayList<>());
    if (!started) {
      list.clear();
    }
    if (list.isEmpty() || list.get(list.size() - 1).value() != value) {
      list.add(new Change(edge, value));
    }
  }
}
