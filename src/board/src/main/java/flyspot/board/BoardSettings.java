package flyspot.board;

import flyspot.kernel.BadInputException;
import flyspot.kernel.sim.Frequency;

/**
 * The board's jumpers.
 *
 * @param clock the processor's clock
 * @param romWaitStates clock cycles added to each bus cycle in ROM
 * @param ramWaitStates clock cycles added to each bus cycle in RAM
 * @param baud the rate of the serial line; the serial port is clocked at 16 times this
 */
public record BoardSettings(Frequency clock, int romWaitStates, int ramWaitStates, int baud) {
  public static final int MAX_WAIT_STATES = 64;

  /** 8 MHz, no wait states and 9600 baud. */
  public static final BoardSettings DEFAULT =
      new BoardSettings(new Frequency(8_000_000), 0, 0, 9600);

  public BoardSettings {
    if (Math.min(romWaitStates, ramWaitStates) < 0
        || Math.max(romWaitStates, ramWaitStates) > MAX_WAIT_STATES) {
      throw new BadInputException("wait states must be from 0 to " + MAX_WAIT_STATES);
    }
    if (baud < 1 || baud > 1_000_000) {
      throw new BadInputException("the serial port takes 1 to 1000000 baud");
    }
  }

  public BoardSettings withClock(Frequency other) {
    return new BoardSettings(other, romWaitStates, ramWaitStates, baud);
  }

  public BoardSettings withBaud(int other) {
    return new BoardSettings(clock, romWaitStates, ramWaitStates, other);
  }
}
