package flyspot.board.internal.devices;

import static org.junit.jupiter.api.Assertions.assertEquals;

import flyspot.kernel.sim.Frequency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chip alone, against the MC6850's data sheet. A cycle is a microsecond here. */
class AciaTest {
  private static final int FORMAT_8_ODD_1 = 0x1D;
  private static final int RDRF = 0x01;
  private static final int TDRE = 0x02;
  private static final int FE = 0x10;
  private static final int OVRN = 0x20;
  private static final int PE = 0x40;
  private static final int IRQ = 0x80;

  private final SerialLine line = new SerialLine(9600);
  private final TextPort sent = new TextPort();
  private final Acia acia = new Acia(new Frequency(1_000_000), line, sent);

  private void send(long nanos, int... values) {
    for (int value : values) {
      line.send(nanos, value);
    }
  }

  private int statusAt(long micros) {
    acia.advanceTo(micros);
    return acia.readStatus();
  }

  @Test
  void aByteIsThereInTheMiddleOfItsStopBit() {
    acia.writeControl(FORMAT_8_ODD_1 | 0x80, 500);
    send(0, 0x41, 0x42);
    // 10.5 bits of 104.17 us, and 11 more for the next.
    assertEquals(TDRE, statusAt(500 + 1093));
    assertEquals(TDRE | RDRF | IRQ, statusAt(500 + 1094));
    assertEquals(0x41, acia.readData());
    assertEquals(TDRE, statusAt(500 + 2239));
    assertEquals(TDRE | RDRF | IRQ, statusAt(500 + 2240));
    assertEquals(0x42, acia.readData());
    assertEquals(0, acia.lostBytes());
  }

  @Test
  void anOverrunShowsOnlyAfterTheGoodByteIsRead() {
    acia.writeControl(FORMAT_8_ODD_1, 0);
    send(0, 1, 2, 3);
    line.send(10_000_000, 4);
    assertEquals(TDRE | RDRF, statusAt(5000));
    assertEquals(1, acia.readData());
    assertEquals(TDRE | RDRF | OVRN, statusAt(5001));
    acia.readData();
    assertEquals(TDRE, statusAt(5002));
    assertEquals(TDRE | RDRF, statusAt(12_000));
    assertEquals(4, acia.readData());
    assertEquals(2, acia.lostBytes());
  }

  @ParameterizedTest
  @CsvSource({
    "0x19, 0x41, 0x41, " + PE, // even parity expected
    "0x15, 0x41, 0x41, 0", // no parity expected: a parity bit of 1 passes for the stop bit
    "0x15, 0x43, 0x43, " + FE, // and one of 0 does not
    "0x0D, 0xC1, 0x41, " + FE, // seven bits: bit 7 passes for parity, the parity bit for the stop
    "0x1C, 0xFF, 0x00, " + (FE | PE) // 16 times too fast: all samples fall in the start bit
  })
  void aWrongFormatSamplesTheWrongBits(int control, int value, int read, int errors) {
    acia.writeControl(control, 0);
    line.send(0, value);
    assertEquals(TDRE | RDRF | errors, statusAt(2000));
    assertEquals(read, acia.readData());
  }

  @Test
  void masterResetClearsTheStatusAndStopsTheReceiver() {
    acia.writeControl(FORMAT_8_ODD_1, 0);
    send(0, 1, 2);
    acia.advanceTo(1500);
    acia.writeControl(0x03, 1500);
    assertEquals(0, statusAt(5000));
    assertEquals(2, acia.lostBytes());
  }

  @Test
  void theTransmitterIsDoubleBuffered() {
    acia.writeControl(FORMAT_8_ODD_1 | 0x20, 0);
    acia.writeData('a', 100);
    assertEquals(TDRE | IRQ, statusAt(100));
    acia.writeData('b', 110);
    assertEquals(0, statusAt(100 + 1145));
    assertEquals(TDRE | IRQ, statusAt(100 + 1146));
    assertEquals("ab", sent.text());
  }
}
