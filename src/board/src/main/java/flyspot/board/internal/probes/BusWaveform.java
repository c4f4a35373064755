package flyspot.board.internal.probes;

import flyspot.board.CycleWindow;
import flyspot.board.internal.devices.Peripherals;
import flyspot.board.internal.devices.Register;
import flyspot.kernel.sim.Frequency;
import flyspot.kernel.sim.VcdWriter;
import flyspot.kernel.sim.VcdWriter.Variable;
import flyspot.m68k.BusCycle;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Draws the processor's pins from its bus cycles. A cycle has the manual's states S0 to S7, half a
 * clock each, and its wait states come after S4. A name that ends in _n is active low.
 */
public final class BusWaveform implements Probe {
  private static final String FLOATING = "z";

  private final VcdWriter vcd;
  private final Frequency clock;
  private final CycleWindow window;
  private final Variable clk;
  private final Variable functionCode;
  private final Variable address;
  private final Variable data;
  private final Variable addressStrobe;
  private final Variable upperStrobe;
  private final Variable lowerStrobe;
  private final Variable readNotWrite;
  private final Variable dtack;
  private final Variable vpa;
  private final Variable berr;
  private final Variable ipl;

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
    functionCode = vcd.declare("bus.FC", 3);
    address = vcd.declare("bus.A", 24);
    data = vcd.declare("bus.D", 16);
    addressStrobe = vcd.declare("bus.AS_n", 1);
    upperStrobe = vcd.declare("bus.UDS_n", 1);
    lowerStrobe = vcd.declare("bus.LDS_n", 1);
    readNotWrite = vcd.declare("bus.R_W", 1);
    dtack = vcd.declare("bus.DTACK_n", 1);
    vpa = vcd.declare("bus.VPA_n", 1);
    berr = vcd.declare("bus.BERR_n", 1);
    ipl = vcd.declare("bus.interrupt_level", 3);
    long start = nextEdge;
    release(start);
    set(start, addressStrobe, 1);
    set(start, ipl, 0);
    vcd.change(nanos(start), functionCode, "x");
    vcd.change(nanos(start), address, "x");
    peripherals.onInterruptLevel((cycle, level) -> noteLevel(new LevelChange(cycle, level)));
  }

  @Override
  public boolean watchesBus() {
    return true;
  }

  @Override
  public void busCycle(BusCycle cycle) {
    long s0 = 2 * cycle.start();
    long s7 = s0 + 2L * cycle.clocks() - 1;
    if (s7 < 2 * window.first()) {
      return;
    }
    peripherals.catchUp(); // A request may have begun during this cycle.
    set(s0, functionCode, cycle.functionCode());
    set(s0 + 1, address, cycle.address() & ~1);
    if (cycle.outcome() == BusCycle.Outcome.ADDRESS_ERROR) {
      return;
    }
    boolean write = cycle.kind() == BusCycle.Kind.WRITE;
    set(s0 + 2, addressStrobe, 0);
    if (write) {
      set(s0 + 2, readNotWrite, 0);
      set(s0 + 3, data, cycle.data());
    }
    set(s0 + (write ? 4 : 2), upperStrobe, cycle.upperStrobe() ? 0 : 1);
    set(s0 + (write ? 4 : 2), lowerStrobe, cycle.lowerStrobe() ? 0 : 1);
    Variable answer = answer(cycle);
    set(answer.equals(dtack) ? s7 - 3 : s0 + 4, answer, 0);
    if (cycle.kind() == BusCycle.Kind.READ && !answer.equals(berr)) {
      set(s7 - 2, data, cycle.data());
    }
    // TAS keeps the address strobe asserted from its read to its write.
    boolean holdsBus = cycle.indivisible() && !write && !answer.equals(berr);
    set(s7, addressStrobe, holdsBus ? 0 : 1);
    set(s7, upperStrobe, 1);
    set(s7, lowerStrobe, 1);
    release(s7 + 1);
  }

  private void noteLevel(LevelChange change) {
    if (change.cycle() <= window.first()) {
      set(2 * window.first(), ipl, change.level());
    } else if (change.cycle() < window.end()) {
      undrawnLevels.add(change);
    }
  }

  @Override
  public void flush(long cycle) {
    tickThrough(2 * cycle);
  }

  private Variable answer(BusCycle cycle) {
    if (cycle.outcome() == BusCycle.Outcome.BUS_ERROR) {
      return berr;
    }
    Register register = Register.at(cycle.address());
    boolean synchronous =
        cycle.kind() == BusCycle.Kind.ACKNOWLEDGE || (register != null && register.isSerial());
    return synchronous ? vpa : dtack;
  }

  private void release(long edge) {
    for (Variable pin : new Variable[] {upperStrobe, lowerStrobe, readNotWrite, dtack, vpa, berr}) {
      set(edge, pin, 1);
    }
    if (tickThrough(edge)) {
      vcd.change(nanos(nextEdge - 1), data, FLOATING);
    }
  }

  private void set(long edge, Variable pin, int value) {
    if (tickThrough(edge)) {
      vcd.change(nanos(nextEdge - 1), pin, value);
    }
  }

  /** Draws the clock up to an edge, or the window's first. False if the edge is past the window. */
  private boolean tickThrough(long edge) {
    long last = Math.max(edge, 2 * window.first());
    for (; nextEdge <= last && nextEdge / 2 < window.end(); nextEdge++) {
      vcd.change(nanos(nextEdge), clk, ~nextEdge & 1);
      while (!undrawnLevels.isEmpty() && 2 * undrawnLevels.element().cycle() <= nextEdge) {
        vcd.change(nanos(nextEdge), ipl, undrawnLevels.remove().level());
      }
    }
    return edge / 2 < window.end();
  }

  private long nanos(long edge) {
    return clock.nanosAt(edge) / 2;
  }
}
