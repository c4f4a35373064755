package flyspot.board.internal.probes;

import flyspot.board.CycleWindow;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.probes.BusPins.Pin;
import flyspot.kernel.sim.Frequency;
import flyspot.kernel.sim.VcdWriter;
import flyspot.kernel.sim.VcdWriter.Variable;
import flyspot.m68k.BusCycle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Writes the processor's clock and {@link BusPins} as a VCD file. */
public final class BusWaveform implements Probe {
  private final VcdWriter vcd;
  private final Frequency clock;
  private final CycleWindow window;
  private final Variable clk;
  private final Map<Pin, Variable> variables = new EnumMap<>(Pin.class);
  private final BusPins pins = new BusPins(this::set);

  /** In half cycles: the next edge of the clock to draw. */
  private long nextEdge;

  private record LevelChange(long cycle, int level) {}

  private final Deque<LevelChange> undrawnLevels = new ArrayDeque<>();
  private final Peripherals peripherals;

  public BusWaveform(Appendable out, Frequency clock, CycleWindow window, Peripherals peripherals) {
    this.peripherals = peripherals;
    this.clock = clock;
    this.window = window;
    nextEdge = 2 * window.first();
    vcd = new VcdWriter(out);
    clk = vcd.declare("bus.CLK", 1);
    for (Pin pin : Pin.values()) {
      variables.put(pin, vcd.declare("bus." + pin.label, pin.bits));
    }
    long start = nextEdge;
    pins.rest(start);
    set(start, Pin.INTERRUPT_LEVEL, 0);
    vcd.change(nanos(start), variable(Pin.FUNCTION_CODE), "x");
    vcd.change(nanos(start), variable(Pin.ADDRESS), "x");
    peripherals.onInterruptLevel((cycle, level) -> noteLevel(new LevelChange(cycle, level)));
  }

  @Override
  public boolean watchesBus() {
    return true;
  }

  @Override
  public void busCycle(BusCycle cycle) {
    if (cycle.start() + cycle.clocks() > window.first()) {
      peripherals.catchUp(); // A request may have begun during this cycle.
      pins.drive(cycle);
    }
  }

  private void noteLevel(LevelChange change) {
    if (change.cycle() <= window.first() || 2 * change.cycle() < nextEdge) {
      set(2 * change.cycle(), Pin.INTERRUPT_LEVEL, change.level());
    } else if (change.cycle() < window.end()) {
      undrawnLevels.add(change);
    }
  }

  @Override
  public void flush(long cycle) {
    tickThrough(2 * cycle);
  }

  private void set(long edge, Pin pin, int value) {
    if (!tickThrough(edge)) {
      return;
    }
    if (value == BusPins.FLOATING) {
      vcd.change(nanos(nextEdge - 1), variable(pin), "z");
    } else {
      vcd.change(nanos(nextEdge - 1), variable(pin), value);
    }
  }

  private Variable variable(Pin pin) {
    return Objects.requireNonNull(variables.get(pin));
  }

  /** Draws the clock up to an edge, or the window's first. False if the edge is past the window. */
  private boolean tickThrough(long edge) {
    long last = Math.max(edge, 2 * window.first());
    for (; nextEdge <= last && nextEdge / 2 < window.end(); nextEdge++) {
      vcd.change(nanos(nextEdge), clk, ~nextEdge & 1);
      while (!undrawnLevels.isEmpty() && 2 * undrawnLevels.element().cycle() <= nextEdge) {
        vcd.change(nanos(nextEdge), variable(Pin.INTERRUPT_LEVEL), undrawnLevels.remove().level());
      }
    }
    return edge / 2 < window.end();
  }

  private long nanos(long edge) {
    return clock.nanosAt(edge) / 2;
  }
}
