package flyspot.board.internal.probes;

import flyspot.board.internal.devices.Register;
import flyspot.m68k.BusCycle;

/**
 * What a bus cycle does to the processor's pins. It has the manual's states S0 to S7, half a clock
 * each, and its wait states come after S4. Edges count half clocks from power-on.
 */
public final class BusPins {
  /** The value of pins that nothing drives. */
  public static final int FLOATING = -1;

  /** A pin or a group of pins. A name that ends in _n is active low. */
  public enum Pin {
    FUNCTION_CODE("FC", 3),
    ADDRESS("A", 24),
    DATA("D", 16),
    ADDRESS_STROBE("AS_n", 1),
    UPPER_STROBE("UDS_n", 1),
    LOWER_STROBE("LDS_n", 1),
    READ_NOT_WRITE("R_W", 1),
    DTACK("DTACK_n", 1),
    VPA("VPA_n", 1),
    BERR("BERR_n", 1),
    INTERRUPT_LEVEL("interrupt_level", 3);

    public final String label;
    final int bits;

    Pin(String label, int bits) {
      this.label = label;
      this.bits = bits;
    }
  }

  /** Hears each pin's values in the order of their edges. */
  public interface Listener {
    void set(long edge, Pin pin, int value);
  }

  private final Listener pins;

  public BusPins(Listener pins) {
    this.pins = pins;
  }

  /** Whether a cycle is answered by VPA, and so waits for the E clock. */
  public static boolean waitsForE(BusCycle cycle) {
    Register register = Register.at(cycle.address());
    return cycle.outcome() == BusCycle.Outcome.DONE
        && (cycle.kind() == BusCycle.Kind.ACKNOWLEDGE || (register != null && register.isSerial()));
  }

  /** Sets the pins as they are between cycles. */
  public void rest(long edge) {
    release(edge);
    pins.set(edge, Pin.ADDRESS_STROBE, 1);
  }

  public void drive(BusCycle cycle) {
    long s0 = 2 * cycle.start();
    long s7 = s0 + 2L * cycle.clocks() - 1;
    pins.set(s0, Pin.FUNCTION_CODE, cycle.functionCode());
    pins.set(s0 + 1, Pin.ADDRESS, cycle.address() & ~1);
    if (cycle.outcome() == BusCycle.Outcome.ADDRESS_ERROR) {
      return;
    }
    boolean write = cycle.kind() == BusCycle.Kind.WRITE;
    pins.set(s0 + 2, Pin.ADDRESS_STROBE, 0);
    if (write) {
      pins.set(s0 + 2, Pin.READ_NOT_WRITE, 0);
      pins.set(s0 + 3, Pin.DATA, cycle.data());
    }
    pins.set(s0 + (write ? 4 : 2), Pin.UPPER_STROBE, cycle.upperStrobe() ? 0 : 1);
    pins.set(s0 + (write ? 4 : 2), Pin.LOWER_STROBE, cycle.lowerStrobe() ? 0 : 1);
    boolean failed = cycle.outcome() == BusCycle.Outcome.BUS_ERROR;
    Pin answer = failed ? Pin.BERR : waitsForE(cycle) ? Pin.VPA : Pin.DTACK;
    pins.set(answer == Pin.DTACK ? s7 - 3 : s0 + 4, answer, 0);
    if (cycle.kind() == BusCycle.Kind.READ && !failed) {
      pins.set(s7 - 2, Pin.DATA, cycle.data());
    }
    // TAS keeps the address strobe asserted from its read to its write.
    boolean holdsBus = cycle.indivisible() && !write && !failed;
    pins.set(s7, Pin.ADDRESS_STROBE, holdsBus ? 0 : 1);
    pins.set(s7, Pin.UPPER_STROBE, 1);
    pins.set(s7, Pin.LOWER_STROBE, 1);
    release(s7 + 1);
  }

  private void release(long edge) {
    for (Pin pin :
        new Pin[] {
          Pin.UPPER_STROBE, Pin.LOWER_STROBE, Pin.READ_NOT_WRITE, Pin.DTACK, Pin.VPA, Pin.BERR
        }) {
      pins.set(edge, pin, 1);
    }
    pins.set(edge, Pin.DATA, FLOATING);
  }
}
